// Users test their own apps in jsdom, with user-event. These let a field be typed in there, and do nothing in a browser.
import type { EditorView } from 'prosemirror-view';

/** jsdom cannot measure text, and ProseMirror throws when it tries to. */
export const canMeasure = (element: Element) => 'getClientRects' in element.ownerDocument.createRange();

/** Once it has told of focus, jsdom moves the caret to the start, from wherever a test's click has put it. */
export function keepCaretThroughFocus(element: Element): void {
  const selection = canMeasure(element) ? null : element.ownerDocument.getSelection();
  const node = selection?.focusNode;
  if (!selection || !node) return;
  const offset = selection.focusOffset;
  queueMicrotask(() => {
    const isAtStart = selection.focusNode === element && selection.focusOffset === 0;
    if (isAtStart && element.contains(node)) selection.collapse(node, offset);
  });
}

/** From a caret between nodes, user-event's Backspace deletes into the field before. It is right from one in text. */
export function putCaretInText(view: EditorView): void {
  const { empty, head } = view.state.selection;
  if (!empty || canMeasure(view.dom)) return;
  const { node, offset } = view.domAtPos(head, head > 0 ? -1 : 1);
  view.dom.ownerDocument.getSelection()?.collapse(node, offset);
}
