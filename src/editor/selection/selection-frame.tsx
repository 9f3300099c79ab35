'use client';
import { useId } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import { useEditor, useEditorState, useStore } from '../context.js';
import { isWholeBlocks } from '../state/range-edits.js';

/** Lays the frame over blocks, within the scroller. */
function cover(frame: HTMLElement, blocks: readonly HTMLElement[]) {
  const scroller = frame.offsetParent;
  if (!scroller) return;
  const boxes = blocks.map((block) => block.getBoundingClientRect());
  const origin = scroller.getBoundingClientRect();
  const inner = origin.left + scroller.clientLeft;
  // The ring lies outside its box, and would be cut off round a full-width block.
  const margin = 6;
  const left = Math.max(Math.min(...boxes.map((box) => box.left)) - margin, inner);
  const right = Math.min(Math.max(...boxes.map((box) => box.right)) + margin, inner + scroller.clientWidth);
  const top = Math.max(Math.min(...boxes.map((box) => box.top)) - margin, origin.top - scroller.scrollTop);
  const bottom = Math.max(...boxes.map((box) => box.bottom)) + margin;
  Object.assign(frame.style, {
    left: `${left - inner + scroller.scrollLeft}px`,
    top: `${top - origin.top + scroller.scrollTop}px`,
    width: `${right - left}px`,
    height: `${bottom - top}px`,
  });
}

function Frame() {
  const { view } = useEditor();
  const { tree, selection } = useEditorState((state) => state);
  const hintId = useId();

  useClientLayoutEffect(() => {
    const { frame, content } = view;
    if (!frame || !content) return;
    const ends = [selection?.start, selection?.end];
    const place = () => {
      const blocks = ends.flatMap((point) => view.elementOf(point?.clientId ?? '') ?? []);
      if (blocks.length > 0) cover(frame, blocks);
    };
    place();
    const host = content.ownerDocument.defaultView;
    // jsdom, where users test their own apps, has no observer.
    const observer = host?.ResizeObserver && new host.ResizeObserver(place);
    for (const box of [content, content.parentElement]) if (box) observer?.observe(box);
    return () => observer?.disconnect();
  }, [view, tree, selection]);

  return (
    // As an application, it keeps a screen reader from taking the arrows for its own reading keys.
    <div
      ref={view.refs.frame}
      role="application"
      aria-label={__('Block selection', 'quoin')}
      aria-describedby={hintId}
      tabIndex={-1}
      className="quoin-selection-frame"
    >
      <span id={hintId} hidden>
        {__('Tab and the arrows step between blocks. Enter edits, and Escape deselects.', 'quoin')}
      </span>
    </div>
  );
}

/** What has focus while blocks are selected as wholes. A paragraph cannot: its one element is its editable text. */
export function SelectionFrame() {
  const isSelecting = useStore(useEditor().ui, (ui) => ui.isSelecting);
  const isWhole = useEditorState(({ selection }) => isWholeBlocks(selection));
  return isSelecting && isWhole ? <Frame /> : null;
}
