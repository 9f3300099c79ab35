import type { BlockRegistry } from '../../blocks/index.js';
import { revise } from '../../blocks/query-items.js';
import { checkClip, type Clip } from '../../editor/paste/clip.js';
import { chooseForm, readHtml, readMarkup } from '../../editor/paste/read-clipboard.js';
import { escapeText } from '../../html/escape.js';
import { __, sprintf } from '../../i18n/index.js';
import { countColumns, placeAll, placeSection, rowNumber, type Placed, type Table } from './grid.js';
import { MAX_COLUMNS, MAX_ROWS } from './limits.js';
import { insertColumn, insertRow, mapCells } from './table-edits.js';

/** Inline HTML by row and column. A place that a spanning cell covers has none. */
type Sheet = (string | undefined)[][];

function checkSheetSize(rows: number, columns: number) {
  if (rows <= MAX_ROWS && columns <= MAX_COLUMNS) return;
  // translators: %1$d is a number of rows, and %2$d of columns.
  const message = __('Up to %1$d rows and %2$d columns can be pasted into a table at once.', 'quoin');
  throw new RangeError(sprintf(message, MAX_ROWS, MAX_COLUMNS));
}

/** A spreadsheet quotes a value that holds a tab or a line end, and no other. */
function readTabbed(text: string): Sheet {
  const rows: string[][] = [[]];
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const value =
    /(?:"(?=[^"\t\n]*(?:""[^"\t\n]*)*[\t\n])([^"]*(?:""[^"]*)*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/g;
  for (const [, quoted, bare = '', end] of lines.matchAll(value)) {
    const row = rows.at(-1) ?? [];
    row.push(
      escapeText(quoted?.replaceAll('""', '"') ?? bare)
        .trim()
        .replaceAll('\n', '<br>'),
    );
    checkSheetSize(rows.length, row.length);
    if (!end) break;
    if (end === '\n') rows.push([]);
  }
  return rows;
}

/** Text that is copied across a few cells comes in the whole of its table, whose other cells are empty. */
function trim(sheet: Sheet): Sheet | undefined {
  const hasText = (cells: Sheet[number]) => cells.some(Boolean);
  const filled = sheet.filter(hasText);
  if (filled.length === 0) return undefined;
  const start = Math.min(...filled.map((cells) => cells.findIndex(Boolean)));
  const end = Math.max(...filled.map((cells) => cells.findLastIndex(Boolean))) + 1;
  return sheet
    .slice(sheet.findIndex(hasText), sheet.findLastIndex(hasText) + 1)
    .map((cells) => cells.slice(start, end));
}

/**
 * Whole cells that were selected as text run from one to another in reading order. They are a sheet if they start at
 * its first column, and it ends where they do.
 */
function endWithText(sheet: Sheet | undefined): Sheet | undefined {
  const last = sheet?.at(-1) ?? [];
  return sheet?.[0]?.[0] ? sheet.with(-1, last.slice(0, last.findLastIndex(Boolean) + 1)) : undefined;
}

/** The cells on the clipboard, if it holds a table and nothing else, or text with tabs. Throws past a limit. */
export function readSheet(registry: BlockRegistry, clip: Clip): Sheet | undefined {
  checkClip(clip);
  const { form, source } = chooseForm(clip);
  const isMarkup = form === 'markup';
  const pasted = isMarkup
    ? readMarkup(registry, source)
    : /<table[\s>]/i.test(clip.html)
      ? readHtml(registry, clip.html)
      : undefined;
  const [only, other] = pasted?.blocks ?? [];
  if (only?.name !== 'core/table' || other)
    return /\S\t|\t\t/.test(clip.text) && !other && !isMarkup ? readTabbed(clip.text) : undefined;
  // Parts of cells are words, which go in at the caret and overwrite nothing.
  if (pasted?.isPart?.first || pasted?.isPart?.last) return undefined;
  const table = only.attributes as unknown as Table;
  const sheet: Sheet = [];
  for (const { section, row, column, cell } of placeAll(table)) {
    const number = rowNumber(table, section, row);
    checkSheetSize(number, column + 1);
    (sheet[number - 1] ??= [])[column] = cell.content ?? '';
  }
  const trimmed = trim(Array.from(sheet, (cells) => cells ?? []));
  return pasted?.isPart ? endWithText(trimmed) : trimmed;
}

/** Writes a sheet into a table from one cell on, and adds the rows and columns that it needs. */
export function fillCells(table: Table, from: Placed, sheet: Sheet): Table {
  let grown = table;
  const width = Math.max(...sheet.map(({ length }) => length));
  for (let count = countColumns(table); count < from.column + width; count++)
    grown = insertColumn(grown, count);
  // What starts above the footer stays above it.
  const last = from.section === 'foot' ? 'foot' : 'body';
  const top = rowNumber(table, from.section, from.row);
  while (rowNumber(grown, last, grown[last].length) < top + sheet.length)
    grown = insertRow(grown, last, grown[last].length);

  // A value whose place a span covers, or a short row lacks, joins the cell before it, so that none is lost.
  const places = (['head', 'body', 'foot'] as const).flatMap((section) => placeSection(grown, section));
  const values = new Map<object, string[]>();
  let target = places[top - 1]?.[from.index];
  sheet.forEach((cells, row) =>
    cells.forEach((value, column) => {
      const own = places[top - 1 + row] ?? [];
      target = own.findLast((placed) => placed.column <= from.column + column) ?? own[0] ?? target;
      if (target && value !== undefined) values.set(target.cell, [...(values.get(target.cell) ?? []), value]);
    }),
  );
  return mapCells(grown, ({ cell }) => {
    const content = values.get(cell)?.filter(Boolean).join('<br>');
    return content === undefined ? cell : revise(cell, { content });
  });
}
