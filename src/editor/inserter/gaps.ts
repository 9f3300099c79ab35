import type { EditorController } from '../controller.js';
import type { Place } from '../state/tree.js';

/** The middle line of the space between two blocks, in the window's coordinates. Its width or height is 0. */
export interface Gap extends Place {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Blocks that nearly touch, as a list's items do, read as one, and a button would cover their text. */
const LEAST_SPACE = 6;

function lineBetween(a: DOMRect, b: DOMRect, x: number, y: number): Omit<Gap, keyof Place> | undefined {
  const isWithin = (value: number, from: number, to: number) => value >= from && value <= to;
  if (b.top - a.bottom >= LEAST_SPACE) {
    // A floated or full-width neighbour does not move the line off the column of text.
    const [from, to] = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
    if (!isWithin(y, a.bottom, b.top) || !isWithin(x, from, to)) return undefined;
    return { left: from, top: (a.bottom + b.top) / 2, width: to - from, height: 0 };
  }
  const [from, to] = [Math.min(a.right, b.right), Math.max(a.left, b.left)];
  const [top, bottom] = [Math.min(a.top, b.top), Math.max(a.bottom, b.bottom)];
  if (to - from < LEAST_SPACE || !isWithin(x, from, to) || !isWithin(y, top, bottom)) return undefined;
  return { left: (from + to) / 2, top, width: 0, height: bottom - top };
}

/** The gap under the pointer, which is over `target`. Whether it runs across or down is read from the layout. */
export function findGap(
  { state, view }: EditorController,
  target: Element,
  x: number,
  y: number,
): Gap | undefined {
  // Between two blocks, the pointer is over their parent.
  const parent = view.blockAround(target) ?? null;
  const ids = state.tree.order.get(parent) ?? [];
  const rectAt = (index: number) => view.boxOf(ids[index]);

  // A list may have thousands of blocks, so the first below the pointer is found by halving.
  let below = 0;
  for (let end = ids.length; below < end;) {
    const middle = (below + end) >> 1;
    if ((rectAt(middle)?.top ?? Infinity) > y) end = middle;
    else below = middle + 1;
  }
  // From there, back along the row that the pointer is in.
  for (let index = Math.min(below, ids.length - 1); index > 0; index--) {
    const [a, b] = [rectAt(index - 1), rectAt(index)];
    const line = a && b && lineBetween(a, b, x, y);
    if (line) return { parent, index, ...line };
    if (!a || !b || (index < below && a.bottom <= b.top)) break;
  }
  return undefined;
}
