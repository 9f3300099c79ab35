import { useState } from 'react';
import { readHtml, toWords } from '../../editor/find/reading.js';
import { __, sprintf } from '../../i18n/index.js';
import {
  coversColumn,
  coversRow,
  placeSection,
  rowNumber,
  SECTIONS,
  toAddress,
  type Placed,
  type Section,
  type Table,
} from './grid.js';

/** For each section, row and cell. */
type CellNames = Record<Section, string[][]>;

const MAX_HEADER_LENGTH = 60;

function describePlace({ section, cell, column }: Placed, row: number): string {
  // translators: %1$d is the number of a table's row, and %2$d of its column.
  let pattern = __('Row %1$d, column %2$d', 'quoin');
  // translators: %1$d is the number of a table's row, and %2$d of its column.
  if (section === 'head' || cell.tag === 'th') pattern = __('Header in row %1$d, column %2$d', 'quoin');
  // translators: %1$d is the number of a table's row, and %2$d of its column.
  else if (section === 'foot') pattern = __('Footer in row %1$d, column %2$d', 'quoin');
  return sprintf(pattern, row, column + 1);
}

/** Names each cell by its position, then by the headers above it and before it. */
export function nameCells(table: Table): CellNames {
  const above: [Placed, string][] = [];
  const nameSection = (section: Section) => {
    let before: [Placed, string][] = [];
    return placeSection(table, section).map((cells, row) => {
      before = before.filter(([header]) => coversRow(header, row));
      const isAllHeaders = cells.length > 1 && cells.every(({ cell }) => cell.tag === 'th');
      return cells.map((placed) => {
        const { cell, column } = placed;
        const headers = [
          ...above.filter(([header]) => coversColumn(header, column)).slice(-2),
          ...before.filter(([header]) => header.column < column).slice(-2),
        ].map(([, words]) => words);
        const isHeader = section === 'head' || cell.tag === 'th';
        const words =
          isHeader &&
          toWords(readHtml(cell.content ?? ''))
            .trim()
            .slice(0, MAX_HEADER_LENGTH);
        const headsColumn = cell.scope ? cell.scope.startsWith('col') : section === 'head' || isAllHeaders;
        if (words) (headsColumn ? above : before).push([placed, words]);
        const place = describePlace(placed, rowNumber(table, section, row));
        // translators: %1$s is a cell's position, and %2$s its headers.
        return headers.length ? sprintf(__('%1$s: %2$s', 'quoin'), place, headers.join(', ')) : place;
      });
    });
  };
  return Object.fromEntries(SECTIONS.map((section) => [section, nameSection(section)])) as CellNames;
}

/** Whether two tables differ in no more than the text of one field. */
function differOnlyIn(a: Table, b: Table, field: string | undefined): boolean {
  const at = toAddress(field);
  const isAlike = <T>(as: T[], bs: T[], except: number | undefined) =>
    as.length === bs.length && as.every((item, index) => index === except || item === bs[index]);
  if (
    !SECTIONS.every((section) =>
      isAlike(a[section], b[section], section === at?.section ? at.row : undefined),
    )
  )
    return false;
  if (!at) return true;
  const [was = [], is = []] = [a, b].map((table) => table[at.section][at.row]?.cells);
  const keys = ['tag', 'scope', 'colspan', 'rowspan'] as const;
  return isAlike(was, is, at.index) && keys.every((key) => was[at.index]?.[key] === is[at.index]?.[key]);
}

/** A header's new text reaches the names of its cells once the caret has left it, and not at each key. */
export function useCellNames(table: Table, field: string | undefined): CellNames {
  const [named, setNamed] = useState(() => ({ table, names: nameCells(table) }));
  if (differOnlyIn(named.table, table, field)) return named.names;
  const names = nameCells(table);
  setNamed({ table, names });
  return names;
}
