export interface Cell {
  content?: string;
  tag?: string;
  scope?: string;
  align?: string;
  colspan?: string;
  rowspan?: string;
}

export interface Row {
  cells: Cell[];
}

export const SECTIONS = ['head', 'body', 'foot'] as const;
export type Section = (typeof SECTIONS)[number];
export type Table = Record<Section, Row[]>;

/** Where a cell is kept: `index` counts the cells of its row, which is not its column if any cell spans. */
export interface Address {
  section: Section;
  row: number;
  index: number;
}

/** A cell, and the part of its section's grid that it covers. */
export interface Placed extends Address {
  cell: Cell;
  column: number;
  width: number;
  height: number;
}

/** A browser's own limit. */
const MAX_COLSPAN = 1000;

export const toField = ({ section, row, index }: Address) => `${section}.${row}.cells.${index}.content`;

export function toAddress(field: string | undefined): Address | undefined {
  const [, section, row, index] = /^(head|body|foot)\.(\d+)\.cells\.(\d+)\.content$/.exec(field ?? '') ?? [];
  return section ? { section: section as Section, row: Number(row), index: Number(index) } : undefined;
}

/** Lays a section out as a browser does. A span ends with its section, and a `rowspan` of 0 goes that far. */
export function placeSection(table: Table, section: Section): Placed[][] {
  const rows = table[section];
  const freeFromRow: number[] = [];
  return rows.map(({ cells }, row) => {
    let column = 0;
    return cells.map((cell, index) => {
      while ((freeFromRow[column] ?? 0) > row) column++;
      const width = Math.min(Math.max(parseInt(cell.colspan ?? '') || 1, 1), MAX_COLSPAN);
      const rowspan = parseInt(cell.rowspan ?? '');
      const height = Math.min(rowspan === 0 ? Infinity : Math.max(rowspan || 1, 1), rows.length - row);
      const placed = { section, row, index, cell, column, width, height };
      for (; column < placed.column + width; column++)
        freeFromRow[column] = Math.max(freeFromRow[column] ?? 0, row + height);
      return placed;
    });
  });
}

export const placeAll = (table: Table): Placed[] =>
  SECTIONS.flatMap((section) => placeSection(table, section).flat());

export const locate = (table: Table, { section, row, index }: Address): Placed | undefined =>
  placeSection(table, section)[row]?.[index];

export const coversRow = ({ row, height }: Placed, at: number) => row <= at && at < row + height;
export const coversColumn = ({ column, width }: Placed, at: number) => column <= at && at < column + width;

export const countColumns = (table: Table) =>
  placeAll(table).reduce((most, { column, width }) => Math.max(most, column + width), 0);

export const countRows = ({ head, body, foot }: Table) => head.length + body.length + foot.length;

/** A row's number in the whole table, from 1. */
export const rowNumber = ({ head, body }: Table, section: Section, row: number) =>
  row + 1 + (section === 'head' ? 0 : head.length) + (section === 'foot' ? body.length : 0);

export const hasCells = (table: Table) =>
  SECTIONS.some((section) => table[section].some(({ cells }) => cells.length > 0));

/** The cell at a place in the grid, or else the one that is nearest. */
export function cellNear(table: Table, section: Section, row: number, column: number): Placed | undefined {
  const gap = (at: number, start: number, size: number) => Math.max(start - at, at - start - size + 1, 0);
  const wanted = rowNumber(table, section, row);
  let best: { placed?: Placed; distance: number } = { distance: Infinity };
  for (const placed of placeAll(table)) {
    const rows = gap(wanted, rowNumber(table, placed.section, placed.row), placed.height);
    const distance = rows * MAX_COLSPAN + gap(column, placed.column, placed.width);
    if (distance < best.distance) best = { placed, distance };
  }
  return best.placed;
}
