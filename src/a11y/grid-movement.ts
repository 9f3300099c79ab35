import { blockStep, inlineStep } from './direction.js';
import type { Place } from './stop-list.js';

interface Cell {
  item: HTMLElement;
  box: DOMRect;
}

const measure = (item: HTMLElement): Cell => ({ item, box: item.getBoundingClientRect() });
const centreOf = ({ box }: Cell) => box.left + box.width / 2;

/** The rows that the layout wrapped items into, down or up from `start` or from an end. Each is measured when asked for. */
function* rowsFrom({ stops }: Place, start: Cell | undefined, step: number): Generator<Cell[], undefined> {
  const near = ({ box }: Cell) => (step > 0 ? box.top : -box.bottom);
  const far = ({ box }: Cell) => (step > 0 ? box.bottom : -box.top);
  let row = start ? [start] : [];
  let edge = start ? far(start) : -Infinity;
  for (const item of stops.walk(start?.item, step)) {
    const cell = measure(item);
    // The pixel allows for rows whose borders overlap.
    if (near(cell) >= edge - 1 && row.length > 0) {
      yield row;
      row = [];
    }
    edge = Math.max(edge, far(cell));
    row.push(cell);
  }
  yield row;
}

/** Where a key leads in a grid of wrapped items: a step along the items, or an item. */
export function moveInGrid(
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  place: Place,
  cycle: boolean,
): number | HTMLElement | undefined {
  const { stops, current } = place;
  if (!current) return undefined;
  if (ctrlKey || metaKey) return key === 'Home' ? stops.first() : key === 'End' ? stops.last() : undefined;
  if (!/^(ArrowUp|ArrowDown|Home|End|PageUp|PageDown)$/.test(key)) return inlineStep(key, current);

  const step = /Down|End/.test(key) ? 1 : -1;
  const own = measure(current);
  const ahead = rowsFrom(place, own, step);
  const restOfRow = ahead.next().value;
  if (key === 'Home' || key === 'End') return restOfRow?.at(-1)?.item;

  const distance = (cell: Cell) => Math.abs(centreOf(cell) - centreOf(own));
  const nearestIn = (row: Cell[]) =>
    row.reduce((best, cell) => (distance(cell) < distance(best) ? cell : best));
  const isOwn = (row: Cell[]) => row.some(({ item }) => item === current);
  if (!blockStep(key)) return nearestIn(rowsFrom(place, undefined, -step).next().value ?? [own]).item;

  // A gap in the column, as a disabled item leaves, is crossed if the column goes on beyond it.
  const passed: Cell[] = [];
  function findInColumn(rows: Iterable<Cell[]>) {
    for (const row of rows) {
      if (isOwn(row)) break;
      const cell = nearestIn(row);
      if (distance(cell) < (cell.box.width + own.box.width) / 2 - 1) return cell;
      passed.push(cell);
    }
    return undefined;
  }
  const found = findInColumn(ahead);
  const isLastRow = step > 0 && passed.length === 1;
  const wrapped = () => (cycle && !isLastRow ? findInColumn(rowsFrom(place, undefined, step)) : undefined);
  return (found ?? wrapped() ?? passed[0] ?? own).item;
}
