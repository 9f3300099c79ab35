import { revise } from '../../blocks/query-items.js';
import type { Address, Cell, Section, Table } from './grid.js';

export const newCell = (section: Section, align?: string): Cell =>
  section === 'head' ? { content: '', tag: 'th', scope: 'col', align } : { content: '', tag: 'td', align };

export function createTable(rows: number, columns: number, hasHeader: boolean): Table {
  const createRows = (section: Section, length: number) =>
    Array.from({ length }, () => ({ cells: Array.from({ length: columns }, () => newCell(section)) }));
  return { head: createRows('head', Number(hasHeader)), body: createRows('body', rows), foot: [] };
}

export function setContent(table: Table, { section, row, index }: Address, content: string): Partial<Table> {
  const old = table[section][row];
  const cell = old?.cells[index];
  if (!old || !cell) return {};
  const cells = old.cells.with(index, revise(cell, { content }));
  return { [section]: table[section].with(row, revise(old, { cells })) };
}
