import { findTabbable } from '../../a11y/focus-order.js';
import type { EditorController } from '../controller.js';
import { END, type Point } from '../state/selection.js';
import type { CanvasView, Field } from './canvas-view.js';
import { caretBox } from './caret-geometry.js';

export function reveal(element: Element | null | undefined): void {
  // jsdom, where users test their own apps, cannot scroll.
  element?.scrollIntoView?.({ block: 'nearest' });
}

/** Focuses something that is not text. A caret left behind in a field would go on taking what is typed. */
export function focusElement(element: HTMLElement): void {
  element.ownerDocument.getSelection()?.removeAllRanges();
  element.focus({ preventScroll: true });
  reveal(element);
}

function findField(view: CanvasView, point: Point, element: HTMLElement): Field | undefined {
  if (point.offset === undefined) return view.fieldAt(element);
  return view.fieldOf(point) ?? view.fieldsOf(point.clientId).at(point.offset === END ? -1 : 0);
}

/** Puts focus, and the caret, where the state says that they are. With nothing selected, that is the first block. */
export function focusSelection({ view, state }: EditorController): void {
  const first = state.tree.blocks[0];
  const start = state.selection?.start ?? (first && { clientId: first.clientId });
  const element = start && view.elementOf(start.clientId);
  if (!start || !element) return view.content?.focus();

  const field = findField(view, start, element)?.handle;
  if (field) {
    const range = { start: start.offset ?? 0, end: state.selection?.end.offset };
    const current = field.getSelection();
    // Setting the same range again would drop a format that was switched on for the next letter.
    if (current.start !== range.start || current.end !== range.end) return field.focus(range);
    field.focus();
    const { top = 0, bottom = 0 } = view.content?.parentElement?.getBoundingClientRect() ?? {};
    const box = caretBox(element) ?? element.getBoundingClientRect();
    if (box.top < top || box.bottom > bottom) field.focus(range);
    return;
  }
  // A block that has just been added starts at its first control.
  const isNew = start.offset === 0 && start.field === undefined;
  focusElement((isNew && findTabbable(element)[0]) || element);
}
