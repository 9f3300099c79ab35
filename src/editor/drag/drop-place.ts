import { isRtlAt } from '../../a11y/direction.js';
import type { EditorController } from '../controller.js';
import type { Place } from '../state/tree.js';

/** This near a container's edge, a drop goes beside it and not into it. */
const EDGE = 8;
/** In a longer list, only this many blocks on either side of the pointer are measured. */
const REACH = 12;

const boxOf = ({ view }: EditorController, clientId: string | null | undefined) =>
  clientId === null ? view.content?.getBoundingClientRect() : view.boxOf(clientId);

/** Which way a list runs on the screen: columns stack on a narrow one. */
function flowOf(editor: EditorController, parent: string | null): 'down' | 'ltr' | 'rtl' {
  const { lists, tree } = editor.state;
  const element = parent && editor.view.elementOf(parent);
  if (!element || lists.get(parent)?.orientation !== 'horizontal') return 'down';
  const [first, second] = (tree.order.get(parent) ?? []).slice(0, 2).map((id) => boxOf(editor, id));
  if (first && second && second.top >= first.bottom) return 'down';
  return isRtlAt(element) ? 'rtl' : 'ltr';
}

function findNearest(editor: EditorController, ids: readonly string[], x: number, y: number) {
  let [low, high] = [0, ids.length];
  while (high - low > REACH) {
    const middle = (low + high) >> 1;
    if ((boxOf(editor, ids[middle])?.top ?? 0) > y) high = middle;
    else low = middle;
  }
  let nearest: { index: number; box: DOMRect; distance: number } | undefined;
  for (let index = Math.max(low - REACH, 0); index < Math.min(high + REACH, ids.length); index++) {
    const box = boxOf(editor, ids[index]);
    if (!box) continue;
    // The row counts for more, since a wide block reaches towards a pointer that is beside a narrow one.
    const distance =
      1000 * Math.max(box.top - y, y - box.bottom, 0) + Math.max(box.left - x, x - box.right, 0);
    if (!nearest || distance < nearest.distance) nearest = { index, box, distance };
  }
  return nearest;
}

/** The gaps that a point could mean, the likeliest first. */
function placesAt(editor: EditorController, parent: string | null, x: number, y: number): Place[] {
  const { tree, lists } = editor.state;
  const ids = tree.order.get(parent) ?? [];
  const nearest = findNearest(editor, ids, x, y);
  if (!nearest) return [{ parent, index: ids.length }];
  const { index, box, distance } = nearest;
  const flow = flowOf(editor, parent);
  const [start, end] = flow === 'down' ? [y - box.top, box.bottom - y] : [x - box.left, box.right - x];
  const isAfter = flow === 'rtl' ? start < end : start > end;
  const gap = { parent, index: index + Number(isAfter) };
  const child = ids[index] ?? '';
  const inner = lists.has(child) ? placesAt(editor, child, x, y) : [];
  // A container of one line has little room to spare.
  const edge = Math.min(EDGE, (start + end) / 10);
  return distance === 0 && Math.min(start, end) > edge ? [...inner, gap] : [gap, ...inner];
}

/** The gap between blocks that is meant by a point of the window, of those that `accepts`. None outside the canvas. */
export function findDropPlace(
  editor: EditorController,
  x: number,
  y: number,
  accepts: (place: Place) => boolean = () => true,
): Place | undefined {
  const frame = editor.view.content?.parentElement?.getBoundingClientRect();
  if (!frame || x < frame.left || x > frame.right || y < frame.top || y > frame.bottom) return undefined;
  return placesAt(editor, null, x, y).find(accepts);
}

/** What marks a gap, in the window's coordinates: a line across or down, or the outline of an empty container. */
export interface DropMark {
  shape: 'horizontal' | 'vertical' | 'outline';
  left: number;
  top: number;
  width: number;
  height: number;
}

export function measureDropPlace(editor: EditorController, { parent, index }: Place): DropMark | undefined {
  const ids = editor.state.tree.order.get(parent) ?? [];
  const [before, after] = [boxOf(editor, ids[index - 1]), boxOf(editor, ids[index])];
  const box = after ?? before ?? boxOf(editor, parent);
  if (!box) return undefined;
  const { left, top, width, height } = box;
  if (!before && !after) return { shape: 'outline', left, top, width, height };

  const flow = flowOf(editor, parent);
  const between = (a: number | undefined, b: number | undefined) =>
    a === undefined ? (b ?? 0) - EDGE / 2 : b === undefined || b < a - 1 ? a + EDGE / 2 : (a + b) / 2;
  if (flow === 'down')
    return { shape: 'horizontal', left, top: between(before?.bottom, after?.top), width, height: 0 };
  // Where a row wraps, the line stands before the first block of the new row.
  const previous = before && after && after.top >= before.bottom ? undefined : before;
  const x = flow === 'ltr' ? between(previous?.right, after?.left) : between(after?.right, previous?.left);
  return { shape: 'vertical', left: x, top, width: 0, height };
}
