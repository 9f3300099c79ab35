'use client';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { findTabbable, isOwnedBy } from '../../a11y/focus-order.js';
import { useEditor } from '../context.js';
import type { CanvasView } from './canvas-view.js';
import { focusSelection } from './focus-selection.js';

/** The next control of the same block, which is as far as Tab goes within the canvas. */
function nextInBlock(view: CanvasView, from: HTMLElement, backwards: boolean): HTMLElement | undefined {
  const clientId = view.blockAround(from);
  const block = clientId && view.elementOf(clientId);
  if (!block) return undefined;
  const side = backwards ? from.DOCUMENT_POSITION_PRECEDING : from.DOCUMENT_POSITION_FOLLOWING;
  return findTabbable(block)
    .filter(
      (control) => view.blockAround(control) === clientId && !control.closest('.quoin-static-block__html'),
    )
    .filter((control) => from.compareDocumentPosition(control) & side)
    .at(backwards ? -1 : 0);
}

/**
 * Makes the canvas one tab stop, whatever blocks put in it. Focus that comes to either edge is sent on to the
 * selection. To leave, Tab puts focus on an edge, and the browser carries on from there.
 */
export function TabStop({ children }: { children: ReactNode }) {
  const editor = useEditor();
  const before = useRef<HTMLDivElement>(null);
  const after = useRef<HTMLDivElement>(null);
  const isLeaving = useRef(false);

  function handleKeyDown(event: KeyboardEvent<HTMLElement>) {
    const { view } = editor;
    const target = event.target as HTMLElement;
    if (event.key !== 'Tab' || event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey)
      return;
    if (!view.content || !isOwnedBy(view.content, target)) return;
    editor.syncSelection();
    const next = nextInBlock(view, target, event.shiftKey);
    if (next) {
      event.preventDefault();
      return next.focus();
    }
    isLeaving.current = true;
    (event.shiftKey ? before : after).current?.focus({ preventScroll: true });
    isLeaving.current = false;
  }

  const edge = {
    className: 'quoin-canvas__edge',
    tabIndex: 0,
    onFocus: () => isLeaving.current || focusSelection(editor),
  };
  return (
    <div role="presentation" className="quoin-canvas" onKeyDown={handleKeyDown}>
      <div {...edge} ref={before} />
      {children}
      <div {...edge} ref={after} />
    </div>
  );
}
