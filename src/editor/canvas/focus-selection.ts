import { findTabbable } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import type { EditorController } from '../controller.js';
import { findSurvivor, isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { END, type Point, type Selection } from '../state/selection.js';
import type { CanvasView, Field } from './canvas-view.js';
import { caretBox } from './caret-geometry.js';

export function reveal(element: Element | null | undefined): void {
  // jsdom, where users test their own apps, cannot scroll.
  element?.scrollIntoView?.({ block: 'nearest' });
}

/** Focuses something that is not text. A caret left behind in a field would go on taking what is typed. */
export function focusElement(element: HTMLElement): void {
  element.ownerDocument.getSelection()?.removeAllRanges();
  element.focus(ringAfterKey({ preventScroll: true }));
  reveal(element);
}

function findField(view: CanvasView, point: Point, element: HTMLElement): Field | undefined {
  if (point.offset === undefined) return view.fieldAt(element);
  return view.fieldOf(point) ?? view.fieldsOf(point.clientId).at(point.offset === END ? -1 : 0);
}

/**
 * Text across fields has its caret, unseen, at the end that outlasts it: that is where typing lands once the text is
 * gone, and a composition would not survive a move of focus.
 */
function focusRange(
  { view, post }: EditorController,
  selection: Selection,
  { offset = 0 }: Point,
  { handle }: Field,
) {
  const scroller = view.content?.parentElement;
  const { scrollTop = 0 } = scroller ?? {};
  const isInCanvas = view.hasFocus();
  if (!handle.element?.isContentEditable) handle.element?.ownerDocument.getSelection()?.removeAllRanges();
  handle.focus({ start: offset });
  // It is the moving end that has to stay in sight.
  if (scroller && isInCanvas && post.state.cause !== 'history') scroller.scrollTop = scrollTop;
  // The field has reported its caret.
  post.select(selection);
}

function focusFrame(view: CanvasView, frame: HTMLElement, { start, end, isBackward }: Selection) {
  frame.ownerDocument.getSelection()?.removeAllRanges();
  frame.focus(ringAfterKey({ preventScroll: true }));
  reveal(view.elementOf((isBackward ? start : end).clientId));
}

/**
 * Puts focus, and the caret, where the state says that they are. With nothing selected, that is the block that was
 * last deselected, or else the first.
 */
export function focusSelection(editor: EditorController): void {
  const { view, state } = editor;
  const { selection, tree } = state;
  if (view.frame && selection && isWholeBlocks(selection)) return focusFrame(view, view.frame, selection);

  const clientId = tree.places.has(view.lastBlock ?? '') ? view.lastBlock : tree.blocks[0]?.clientId;
  const start: Point | undefined = selection
    ? findSurvivor(state, selection)
    : clientId
      ? { clientId }
      : undefined;
  const element = start && view.elementOf(start.clientId);
  if (!start || !element) return view.content?.focus(ringAfterKey({ preventScroll: true }));

  const found = findField(view, start, element);
  if (found && selection && isAcrossFields(selection)) return focusRange(editor, selection, start, found);
  const field = found?.handle;
  if (field) {
    const range = { start: start.offset ?? 0, end: selection?.end.offset };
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
  if (isNew) reveal(element);
  focusElement((isNew && findTabbable(element)[0]) || element);
}
