'use client';
import { Plus } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Dropdown } from '../../index.js';
import { useEditor } from '../context.js';
import { arriveAt } from '../state/block-edits.js';
import { END } from '../state/selection.js';
import { getChildren } from '../state/tree.js';
import { addItem, findDirectItem } from './add-item.js';
import { Choices } from './choices.js';
import { findGap, type Gap } from './gaps.js';
import type { InserterItem } from './items.js';
import { useItemsFor } from './use-items.js';

function GapButton({ gap, onDone }: { gap: Gap; onDone(): void }) {
  const { parent, index, ...box } = gap;
  const editor = useEditor();
  const items = useItemsFor(parent);
  const wrapper = useRef<HTMLDivElement>(null);
  if (items.length === 0) return null;
  const direct = findDirectItem(editor.state, parent, items);

  function add(item: InserterItem) {
    onDone();
    addItem(editor, item, { parent, index });
  }

  function dismiss() {
    const { state } = editor;
    const before = getChildren(state.tree, parent)[index - 1];
    // The button goes too, and the old selection may be far off the screen.
    if (before && wrapper.current && hasFocusWithin(wrapper.current))
      editor.edit({ steps: [], selection: arriveAt(state, before, END) });
    onDone();
  }

  // translators: %s is a block's title.
  const label = direct ? sprintf(__('Add %s here', 'quoin'), direct.title) : __('Add block here', 'quoin');
  const button = (onClick: () => void) => (
    <Button
      variant="primary"
      icon={Plus}
      label={label}
      tabIndex={-1}
      className="quoin-between__button"
      onClick={onClick}
    />
  );
  return (
    <div ref={wrapper} className="quoin-ui quoin-between" style={box}>
      {direct ? (
        button(() => add(direct))
      ) : (
        <Dropdown
          onClose={dismiss}
          contentClassName="quoin-inserter"
          popoverProps={{ placement: 'bottom' }}
          renderToggle={({ onToggle }) => button(onToggle)}
          renderContent={() => <Choices items={items} place={{ parent, index }} onChoose={onDone} />}
        />
      )}
    </div>
  );
}

const keyOf = (gap: Gap | undefined) => JSON.stringify(gap);

/** One "+" for the whole canvas, on the gap under the mouse. Keys have the commands that add before and after. */
export function BetweenBlocks() {
  const editor = useEditor();
  const [gap, setGap] = useState<Gap>();

  useEffect(() => {
    const { content } = editor.view;
    const scroller = content?.parentElement;
    if (!content || !scroller) return;
    const isOpen = () => scroller.querySelector(':scope > .quoin-between [aria-expanded=true]') !== null;

    function follow(event: PointerEvent) {
      const target = event.target as Element;
      if (
        !content ||
        !scroller ||
        event.pointerType === 'touch' ||
        target.closest('.quoin-between') ||
        isOpen()
      )
        return;
      const isFree = !event.buttons && content.contains(target) && !target.closest('.quoin-layer');
      const found = isFree ? findGap(editor, target, event.clientX, event.clientY) : undefined;
      if (found) {
        const { left, top } = scroller.getBoundingClientRect();
        found.left += scroller.scrollLeft - left - scroller.clientLeft;
        found.top += scroller.scrollTop - top - scroller.clientTop;
      }
      setGap((old) => (keyOf(old) === keyOf(found) ? old : found));
    }
    const leave = () => isOpen() || setGap(undefined);

    let { tree } = editor.state;
    // An edit moves the blocks, and may change what the gap's index means.
    const stop = editor.post.store.subscribe(() => tree !== (tree = editor.state.tree) && setGap(undefined));
    scroller.addEventListener('pointermove', follow);
    scroller.addEventListener('pointerleave', leave);
    return () => {
      stop();
      scroller.removeEventListener('pointermove', follow);
      scroller.removeEventListener('pointerleave', leave);
    };
  }, [editor]);

  return gap ? <GapButton key={keyOf(gap)} gap={gap} onDone={() => setGap(undefined)} /> : null;
}
