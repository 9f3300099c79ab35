import { isHeaderCell, lacksHeaders } from '../../../checks/judgement.js';
import { closest } from '../dom.js';
import { collapse, HEADING, isBold, isProse, spokenName, type Reading } from './reading.js';
import type { Problem, Problems } from './rules.js';

type Cell = HTMLTableCellElement;

const TABLE = 'table:is(:not([role]), [role=table])';

const isHeader = (cell: Cell) => isHeaderCell(cell.localName, cell.role);
const textOf = (cell: Cell | undefined) => collapse(cell?.textContent);
const hasText = (cell: Cell) => Boolean(textOf(cell) || spokenName(cell));

/** Whether the first row is plainly the names of the columns, to someone who sees it. */
function showsHeaders([first = [], ...rest]: Cell[][], { passageOf }: Reading): boolean {
  const names = first.filter(hasText);
  if (names.length < 2 || first.length !== rest[0]?.length) return false;
  const isAllBold = (cell: Cell) => {
    const runs = passageOf.get(cell)?.runs ?? [];
    return runs.length > 0 && runs.every(({ element }) => isBold(element));
  };
  const headsNumbers = (cell: Cell, column: number) =>
    /^\p{L}\D*$/u.test(textOf(cell)) && rest.every((row) => /^\P{L}*\d\P{L}*$/u.test(textOf(row[column])));
  return (
    names.every((cell) => cell.parentElement?.parentElement?.localName === 'thead') ||
    (names.every((cell) => isAllBold(cell) && /\p{L}/u.test(textOf(cell))) && !rest[0].some(isAllBold)) ||
    // Two columns may be pairs of a name and a value.
    (first.length > 2 && rest.length > 1 && first.some(headsNumbers))
  );
}

function judge(table: HTMLTableElement, reading: Reading): Omit<Problem, 'element'> | undefined {
  const rows = [...table.rows]
    .map(({ cells }) => [...cells].filter((cell) => reading.passageOf.has(cell)))
    .filter(({ length }) => length > 0);
  const cells = rows.flat();
  const headers = cells.filter(isHeader);
  const isData = headers.length > 0 || table.caption || table.tHead;
  if (!isData && table.querySelector(`${HEADING}, table, ul, ol, form, nav`))
    return {
      rule: 'table-layout',
      problem: 'It seems to lay out the page, and may be read as a table of data.',
    };
  // A listing with line numbers is no table of data.
  if (lacksHeaders(rows, hasText, isHeader) && !table.querySelector('pre') && isProse(table))
    return {
      rule: 'table-headers',
      problem: 'It has no headers, by which a screen reader would name each cell.',
      isCertain: showsHeaders(rows, reading),
    };
  const outer = closest(table.parentElement, 'table');
  if (isData && outer?.matches(TABLE) && [...(outer as HTMLTableElement).rows[0]!.cells].some(isHeader))
    return { rule: 'table-nested', problem: 'It is inside another table, which is hard to follow by ear.' };
  const headsColumns = (rows[0]?.filter(isHeader).length ?? 0) > 1;
  const headsRows = rows.slice(1).filter((row) => row.some(isHeader) && !row.every(isHeader)).length > 1;
  if (headsColumns && headsRows && !cells.some((cell) => cell.matches('[scope], [headers], [role]')))
    return {
      rule: 'table-scope',
      problem: 'It has headers on two sides, and none says which way it applies.',
    };
  return undefined;
}

export function* checkTables(reading: Reading): Problems {
  for (const element of reading.all(TABLE)) {
    const problem = judge(element as HTMLTableElement, reading);
    if (problem) yield { ...problem, element };
  }
}
