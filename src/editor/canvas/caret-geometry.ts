import { isRtlAt } from '../../a11y/direction.js';

/** In Chromium, only a shadow root's own selection reaches inside it. */
export function selectionNear(element: Element): Selection | null {
  const root = element.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  return root.getSelection?.() ?? element.ownerDocument.getSelection();
}

const boxesOf = (range: Range) => [...(range.getClientRects?.() ?? [])].filter(({ height }) => height > 0);

/** The boxes of a collapsed range: two where a line wraps, and none between elements. */
export function caretBoxes(caret: Range): DOMRect[] {
  const boxes = boxesOf(caret);
  const { startContainer: node, startOffset: offset } = caret;
  const [own, text] = [boxes[0], node.nodeValue ?? ''];
  if (!own || boxes.length > 1 || offset >= text.length || !node.parentElement) return boxes;
  // Firefox gives only the end of the upper line, so the start of the lower is taken from its first character.
  const character = caret.cloneRange();
  character.setEnd(node, offset + 1);
  const next = boxesOf(character).find(({ width }) => width > 0);
  if (!next || next.top < own.top + own.height / 2) return boxes;
  const start = new DOMRect(isRtlAt(node.parentElement) ? next.right : next.left, next.top, 0, next.height);
  return text[offset - 1] === '\n' ? [start] : [own, start];
}

/** Where a line wraps, one offset is both its end and the start of the next: the side, or an x that is near it. */
export type WrapSide = 'line-end' | 'line-start' | number;

function chooseBox(boxes: DOMRect[], side: WrapSide): DOMRect | undefined {
  if (typeof side !== 'number') return boxes.at(side === 'line-end' ? 0 : -1);
  return boxes.sort((a, b) => Math.abs(a.left - side) - Math.abs(b.left - side))[0];
}

/** Where the moving end of the selection is on the screen, if it is in the text of `element`. */
export function caretBox(element: Element, side: WrapSide = 'line-start'): DOMRect | undefined {
  const { focusNode, focusOffset = 0 } = selectionNear(element) ?? {};
  if (!focusNode || !element.contains(focusNode)) return undefined;
  const range = element.ownerDocument.createRange();
  range.setStart(focusNode, focusOffset);
  const box = chooseBox(caretBoxes(range), side);
  if (box) return box;
  // A caret between elements, as on an empty line, has no box of its own, so it borrows that of what follows.
  range.setEnd(element, element.childNodes.length);
  return boxesOf(range)[0] ?? entryLine(element, -1);
}

/** The box of the first line of a field, or of the last if `step` is -1. */
function entryLine(field: Element, step: 1 | -1): DOMRect | undefined {
  const range = field.ownerDocument.createRange();
  range.selectNodeContents(field);
  return boxesOf(range).at(step > 0 ? 0 : -1);
}

/** Whether the caret is on the last line of a field, or on the first if `step` is -1. */
export function isOnEdgeLine(field: Element, step: 1 | -1, side: WrapSide): boolean {
  const caret = caretBox(field, side);
  const line = entryLine(field, step > 0 ? -1 : 1);
  if (!caret || !line) return true;
  // The boxes of tightly set lines overlap, so it is their middles that are compared.
  const distance = (line.top + line.bottom - caret.top - caret.bottom) / 2;
  return distance * step < Math.min(line.height, caret.height) * 0.6;
}

/** Moves the caret of a focused field along the line by which it was entered, to `x` on the screen. */
export function placeCaret(field: HTMLElement, step: 1 | -1, x: number): void {
  const line = entryLine(field, step);
  if (!line) return;
  const page = field.ownerDocument;
  const root = field.getRootNode();
  const { left, right } = field.getBoundingClientRect();
  const at = [Math.min(Math.max(x, left + 1), right - 1), (line.top + line.bottom) / 2] as const;
  const position = page.caretPositionFromPoint?.(...at, {
    shadowRoots: 'host' in root ? [root as ShadowRoot] : [],
  });
  // Some browsers have only the older call.
  const range = position ? undefined : page.caretRangeFromPoint?.(...at);
  const node = position?.offsetNode ?? range?.startContainer;
  if (!node || !field.contains(node)) return;
  const offset = position?.offset ?? range?.startOffset ?? 0;
  const selection = selectionNear(field);
  if (node.childNodes[offset - 1]?.nodeName !== 'BR') return selection?.collapse(node, offset);
  // After a line break, Firefox's `collapse` leaves the caret on the line above.
  const caret = page.createRange();
  caret.setStart(node, offset);
  selection?.removeAllRanges();
  selection?.addRange(caret);
}
