import { blockStep, inlineStep } from './direction.js';

interface Cell {
  item: HTMLElement;
  centre: number;
  width: number;
}

/** Groups items into the rows that the layout wrapped them into. */
function measureRows(items: HTMLElement[]): Cell[][] {
  const rows: Cell[][] = [];
  let rowBottom = -Infinity;
  for (const item of items) {
    const { top, bottom, left, width } = item.getBoundingClientRect();
    // The pixel allows for rows whose borders overlap.
    if (top >= rowBottom - 1) rows.push([]);
    rowBottom = Math.max(rowBottom, bottom);
    rows.at(-1)?.push({ item, centre: left + width / 2, width });
  }
  return rows;
}

/** Where a key leads in a grid of wrapped items: a step along the items, or an item. */
export function moveInGrid(
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  items: HTMLElement[],
  current: HTMLElement,
  cycle: boolean,
): number | HTMLElement | undefined {
  if (ctrlKey || metaKey) return key === 'Home' ? items[0] : key === 'End' ? items.at(-1) : undefined;
  if (!/^(ArrowUp|ArrowDown|Home|End|PageUp|PageDown)$/.test(key)) return inlineStep(key, current);

  const rows = measureRows(items);
  const rowIndex = rows.findIndex((cells) => cells.some(({ item }) => item === current));
  const row = rows[rowIndex] ?? [];
  if (key === 'Home') return row[0]?.item;
  if (key === 'End') return row.at(-1)?.item;

  const { centre = 0, width = 0 } = row.find(({ item }) => item === current) ?? {};
  const distance = (cell: Cell) => Math.abs(cell.centre - centre);
  const down = blockStep(key) === 1 || key === 'PageDown';
  const [above, below] = [rows.slice(0, rowIndex), rows.slice(rowIndex + 1)];
  const wraps = cycle && blockStep(key) !== undefined;
  const ahead = down ? [...below, ...(wraps ? above : [])] : [...(wraps ? below : []), ...above].reverse();
  const nearest = ahead.map((cells) =>
    cells.reduce((best, cell) => (distance(cell) < distance(best) ? cell : best)),
  );
  if (!blockStep(key)) return nearest.at(-1)?.item ?? current;
  // A gap in the column, as a disabled item leaves, is crossed if the column goes on beyond it.
  const inColumn = nearest.find((cell) => distance(cell) < (cell.width + width) / 2 - 1);
  const isLastRow = down && below.length === 1;
  return ((isLastRow ? undefined : inColumn) ?? nearest[0])?.item ?? current;
}
