// Each edit keeps the rows and cells that it leaves alone as the same objects, so that they are not rendered again.
import { revise } from '../../blocks/query-items.js';
import { newCell } from './cell-edits.js';
import {
  countColumns,
  coversColumn,
  coversRow,
  placeSection,
  SECTIONS,
  type Cell,
  type Placed,
  type Row,
  type Section,
  type Table,
} from './grid.js';

export const asData = (cell: Cell): Cell => revise(cell, { tag: 'td', scope: undefined });
export const asHeader = (cell: Cell, scope: string): Cell => revise(cell, { tag: 'th', scope });

const toSpan = (size: number) => (size > 1 ? String(size) : undefined);

/** A `rowspan` of 0 follows the end of its section by itself. */
const withHeight = ({ cell }: Placed, height: number): Cell =>
  parseInt(cell.rowspan ?? '') === 0 ? cell : revise(cell, { rowspan: toSpan(height) });

const withCells = (row: Row, cells: Cell[]): Row =>
  row.cells.length === cells.length && cells.every((cell, index) => cell === row.cells[index])
    ? row
    : revise(row, { cells });

function mapRows(table: Table, section: Section, change: (cells: Placed[], row: number) => Cell[]): Row[] {
  const old = table[section];
  const rows = placeSection(table, section).map((cells, row) =>
    withCells(old[row] as Row, change(cells, row)),
  );
  return rows.every((row, index) => row === old[index]) ? old : rows;
}

const mapSections = (change: (section: Section) => Row[]) =>
  Object.fromEntries(SECTIONS.map((section) => [section, change(section)])) as Table;

export const mapCells = (table: Table, change: (placed: Placed) => Cell): Table =>
  mapSections((section) => mapRows(table, section, (cells) => cells.map(change)));

/** Adds a row that will be number `at` of its section. A cell that spans the place grows, and takes its part. */
export function insertRow(table: Table, section: Section, at: number): Table {
  const own = placeSection(table, section).flat();
  const spanning = own.filter((placed) => placed.row < at && coversRow(placed, at));
  const toTheEnd = own.filter((placed) => placed.row < at && parseInt(placed.cell.rowspan ?? '') === 0);
  const models = own.length
    ? own.filter((placed) => coversRow(placed, Math.max(at - 1, 0)))
    : (placeSection(table, 'body')[0] ?? []);
  const cells = Array.from({ length: countColumns(table) }, (_, column) => {
    if ([...spanning, ...toTheEnd].some((placed) => coversColumn(placed, column))) return [];
    const model = models.find((placed) => coversColumn(placed, column) && placed.width === 1)?.cell;
    const cell = newCell(section, model?.align);
    return section !== 'head' && model?.tag === 'th' && model.scope === 'row' ? asHeader(cell, 'row') : cell;
  }).flat();
  const rows = mapRows(table, section, (row) =>
    row.map((placed) =>
      placed.row < at && coversRow(placed, at)
        ? withHeight(placed, placed.height + 1)
        : // A span that ran past the end of the section would reach into the new row.
          Number(placed.cell.rowspan) > placed.height
          ? withHeight(placed, placed.height)
          : placed.cell,
    ),
  );
  return { ...table, [section]: rows.toSpliced(at, 0, { cells }) };
}

/** A cell that spans further rows shrinks, and keeps its text. */
export function deleteRow(table: Table, section: Section, at: number): Table {
  const survivors = placeSection(table, section)[at]?.filter(({ height }) => height > 1) ?? [];
  const rows = mapRows(table, section, (cells, row) =>
    (row === at + 1 ? [...cells, ...survivors].sort((a, b) => a.column - b.column) : cells).map((placed) =>
      coversRow(placed, at) ? withHeight(placed, placed.height - 1) : placed.cell,
    ),
  );
  return { ...table, [section]: rows.toSpliced(at, 1) };
}

/** Adds a column that will be number `at`. A row that ends before it is left as short as it was. */
export function insertColumn(table: Table, at: number): Table {
  const isSplit = (placed: Placed) => placed.column < at && coversColumn(placed, at);
  return mapSections((section) => {
    const beside = placeSection(table, section)
      .flat()
      .filter((placed) => coversColumn(placed, at - 1) || coversColumn(placed, at));
    return mapRows(table, section, (cells, row) => {
      const grown = cells.map((placed) =>
        isSplit(placed) ? revise(placed.cell, { colspan: toSpan(placed.width + 1) }) : placed.cell,
      );
      const neighbours = beside.filter((placed) => coversRow(placed, row));
      if (neighbours.length === 0 || neighbours.some(isSplit)) return grown;
      const isHeaderRow = neighbours.some(({ cell }) => cell.tag === 'th' && cell.scope === 'col');
      const index = cells.filter(({ column }) => column < at).length;
      return grown.toSpliced(index, 0, newCell(isHeaderRow ? 'head' : section));
    });
  });
}

/** A cell that spans further columns shrinks, and keeps its text. A row that is left with nothing goes too. */
export function deleteColumn(table: Table, at: number): Table {
  let rest = mapSections((section) =>
    mapRows(table, section, (cells) =>
      cells.flatMap((placed) => {
        if (!coversColumn(placed, at)) return placed.cell;
        return placed.width > 1 ? revise(placed.cell, { colspan: toSpan(placed.width - 1) }) : [];
      }),
    ),
  );
  for (const section of SECTIONS) {
    for (let row = rest[section].length - 1; row >= 0; row--)
      if (rest[section][row]?.cells.length === 0 && table[section][row]?.cells.length)
        rest = deleteRow(rest, section, row);
  }
  return rest;
}

/** Aligns the cells that cover just the columns that `model` does. */
export const alignColumn = (table: Table, model: Placed, align: string | undefined): Table =>
  mapCells(table, ({ cell, column, width }) =>
    column === model.column && width === model.width && cell.align !== align ? revise(cell, { align }) : cell,
  );

const startsBodyRow = ({ section, column }: Placed) => section === 'body' && column === 0;

export function hasRowHeaders(table: Table): boolean {
  // This is asked at each key, and most tables need no laying out to say no.
  if (table.body[0]?.cells[0]?.tag !== 'th') return false;
  return placeSection(table, 'body').every(
    ([first]) => !first || first.column > 0 || first.cell.tag === 'th',
  );
}

export const setRowHeaders = (table: Table, isOn: boolean): Table =>
  mapCells(table, (placed) => {
    const { cell } = placed;
    if (!startsBodyRow(placed) || cell.scope === 'col') return cell;
    return isOn ? asHeader(cell, 'row') : asData(cell);
  });

/** Takes a header or footer away. If it has any text, its rows join the body, so that nothing is lost. */
export function removeSection(table: Table, section: 'head' | 'foot'): Table {
  if (table.body.length && table[section].every(({ cells }) => cells.every(({ content }) => !content)))
    return { ...table, [section]: [] };
  // The end of a section no longer ends a span.
  const close = (placed: Placed) =>
    placed.cell.rowspan && placed.cell.rowspan !== toSpan(placed.height)
      ? revise(placed.cell, { rowspan: toSpan(placed.height) })
      : placed.cell;
  const closed = mapCells(table, close);
  const rows = closed[section].map((row) =>
    section === 'head' ? revise(row, { cells: row.cells.map(asData) }) : row,
  );
  const body = section === 'head' ? [...rows, ...closed.body] : [...closed.body, ...rows];
  return { ...closed, [section]: [], body };
}

/** Makes a header of the body's first row. Gives nothing if there is a header, or the row is tied to the next. */
export function promoteFirstRow(table: Table): Table | undefined {
  const [first, ...body] = table.body;
  const isTied = placeSection(table, 'body')[0]?.some(({ height }) => height > 1);
  if (!first || table.head.length > 0 || body.length === 0 || isTied) return undefined;
  return {
    ...table,
    head: [revise(first, { cells: first.cells.map((cell) => asHeader(cell, 'col')) })],
    body,
  };
}
