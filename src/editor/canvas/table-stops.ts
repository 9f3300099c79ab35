// Fields that stand in the cells of a table are reached as a grid, whichever block they belong to.
import type { CanvasView } from './canvas-view.js';
import { stopAfter } from './stops.js';

const CELL_FIELD = ':is(td, th) > .quoin-rich-text';

/** The table of which a field is a cell. One that the host's page has round the editor is not. */
const tableOf = (field: Element) =>
  field.matches(CELL_FIELD) && !field.matches('.quoin-block') ? field.closest('table') : null;

const fieldsIn = (table: Element) => [...table.querySelectorAll<HTMLElement>(CELL_FIELD)];

const cellBox = (field: Element) => (field.parentElement ?? field).getBoundingClientRect();

/** Of the cells that start nearest on the way, the one that is nearest to `x`. */
function findNearest(fields: HTMLElement[], step: 1 | -1, x: number, from = -Infinity) {
  let best: { field?: HTMLElement; edge: number; gap: number } = { edge: Infinity, gap: Infinity };
  for (const field of fields) {
    const { top, bottom, left, right } = cellBox(field);
    const edge = step > 0 ? top : -bottom;
    const gap = Math.max(left - x, x - right, 0);
    const isSameRow = Math.abs(edge - best.edge) < 2;
    if (edge > from - 2 && (isSameRow ? gap < best.gap : edge < best.edge)) best = { field, edge, gap };
  }
  return best.field;
}

/** The stop below, or above if `step` is -1. In a table, and on the way into one, that is the cell at `x`. */
export function stopBelow(
  view: CanvasView,
  from: Element,
  step: 1 | -1,
  x?: number,
): HTMLElement | undefined {
  const table = tableOf(from);
  if (table) {
    const fields = fieldsIn(table);
    const index = fields.indexOf(from as HTMLElement);
    const { top, bottom, left, right } = cellBox(from);
    x = Math.min(Math.max(x ?? (left + right) / 2, left + 1), right - 1);
    const beyond = step > 0 ? fields.slice(index + 1) : fields.slice(0, index);
    const next = findNearest(beyond, step, x, step > 0 ? bottom : -top);
    if (next) return next;
    from = fields.at(step > 0 ? -1 : 0) ?? from;
  }
  const stop = stopAfter(view, from, step);
  const entered = stop && tableOf(stop);
  return entered && x !== undefined ? findNearest(fieldsIn(entered), step, x) : stop;
}

/** The next cell in reading order, or the one before. There is none past either end of the table. */
export function cellAfter(view: CanvasView, from: Element, step: 1 | -1): HTMLElement | undefined {
  const table = tableOf(from);
  const stop = table ? stopAfter(view, from, step) : undefined;
  return stop && table?.contains(stop) ? stop : undefined;
}

/** The last cell of the table that a field is in, or the first if `step` is -1. */
export function cornerCell(from: Element, step: 1 | -1): HTMLElement | undefined {
  const table = tableOf(from);
  return table ? fieldsIn(table).at(step > 0 ? -1 : 0) : undefined;
}

/** Shows the whole of a field's cell, where a browser would scroll no further than to the caret. */
export function revealCell(field: Element): void {
  const scroller = tableOf(field)?.parentElement;
  if (!scroller) return;
  const [cell, frame] = [cellBox(field), scroller.getBoundingClientRect()];
  if (cell.width <= frame.width)
    scroller.scrollLeft += Math.max(0, cell.right - frame.right) || Math.min(0, cell.left - frame.left);
}

export const isCell = (field: Element) => tableOf(field) !== null;
