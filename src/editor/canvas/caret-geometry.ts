import { isRtlAt } from '../../a11y/direction.js';
import { selectionNear, selectionWithin } from '../../a11y/selection-near.js';

const boxesOf = (range: Range) => [...(range.getClientRects?.() ?? [])].filter(({ height }) => height > 0);

/** The box of the character that starts at an offset of a text node. */
function characterBox(text: Node, offset: number): DOMRect | undefined {
  if (offset < 0 || offset >= (text.nodeValue?.length ?? 0)) return undefined;
  const character = (text.ownerDocument as Document).createRange();
  character.setStart(text, offset);
  character.setEnd(text, offset + 1);
  return boxesOf(character).find(({ width }) => width > 0);
}

const isBelow = (box: DOMRect, other: DOMRect) => box.top >= other.top + other.height / 2;

/** The boxes of a collapsed range: two where a line wraps, and none between elements. */
export function caretBoxes(caret: Range): DOMRect[] {
  const boxes = boxesOf(caret);
  const { startContainer: node, startOffset: offset } = caret;
  const [own, parent] = [boxes[0], node.parentElement];
  if (!own || boxes.length > 1 || !parent) return boxes;
  const edge = ({ left, right, top, height }: DOMRect, isStart: boolean) =>
    new DOMRect(isStart === isRtlAt(parent) ? right : left, top, 0, height);
  const isAfterBreak = node.nodeValue?.[offset - 1] === '\n';
  // Firefox gives only the end of the upper line, and Safari only the start of the lower. The characters tell the other.
  const next = characterBox(node, offset);
  if (next && isBelow(next, own)) return isAfterBreak ? [edge(next, true)] : [own, edge(next, true)];
  const previous = isAfterBreak ? undefined : characterBox(node, offset - 1);
  return previous && isBelow(own, previous) ? [edge(previous, false), own] : boxes;
}

/** Where a line wraps, one offset is both its end and the start of the next: the side, or an x that is near it. */
export type WrapSide = 'line-end' | 'line-start' | number;

function chooseBox(boxes: DOMRect[], side: WrapSide): DOMRect | undefined {
  if (typeof side !== 'number') return boxes.at(side === 'line-end' ? 0 : -1);
  return boxes.sort((a, b) => Math.abs(a.left - side) - Math.abs(b.left - side))[0];
}

/** Where the moving end of the selection is on the screen, if it is in the text of `element`. */
export function caretBox(element: Element, side: WrapSide = 'line-start'): DOMRect | undefined {
  const ends = selectionWithin(element);
  if (!ends) return undefined;
  const range = element.ownerDocument.createRange();
  range.setStart(...ends.head);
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

/** Moves the caret of a focused field to `x` on the line by which it was entered. Says whether it could. */
export function placeCaret(field: HTMLElement, step: 1 | -1, x: number): boolean {
  const line = entryLine(field, step);
  if (!line) return false;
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
  if (!node || !field.contains(node)) return false;
  const offset = position?.offset ?? range?.startOffset ?? 0;
  const selection = selectionNear(field);
  if (node.childNodes[offset - 1]?.nodeName !== 'BR') selection?.collapse(node, offset);
  else {
    // After a line break, Firefox's `collapse` leaves the caret on the line above.
    const caret = page.createRange();
    caret.setStart(node, offset);
    selection?.removeAllRanges();
    selection?.addRange(caret);
  }
  return true;
}
