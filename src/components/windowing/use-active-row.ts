'use client';
import { useMemo, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';

export type RowId = string | number;

/** A row's place among all the rows, rendered or not. */
export const indexOfRow = (row: HTMLElement) => Number(row.dataset.index);

export const findRow = (table: HTMLTableElement | null, index: number) =>
  [...(table?.rows ?? [])].find((row) => indexOfRow(row) === index);

/** The rows of a table's body, without the spacers between them. */
export const renderedRows = (table: HTMLTableElement | null) =>
  [...(table?.tBodies[0]?.rows ?? [])].filter(({ dataset }) => dataset.index);

export function meanRowHeight(table: HTMLTableElement): number {
  const rows = renderedRows(table);
  return rows.reduce((sum, { offsetHeight }) => sum + offsetHeight, 0) / (rows.length || 1);
}

/** The row that last had focus, followed by its id as rows move. If it goes, the row in its place takes over. */
export function useActiveRow<Row>(
  table: RefObject<HTMLTableElement | null>,
  rows: readonly Row[],
  idOf: (row: Row) => RowId,
) {
  const [active, setActive] = useState<{ id?: RowId; index: number; left?: number }>({ index: 0 });
  const idAt = (at: number) => (rows[at] === undefined ? undefined : idOf(rows[at]));
  const isInPlace = active.id === undefined || idAt(active.index) === active.id;
  const found = useMemo(
    () => (isInPlace ? -1 : rows.findIndex((row) => idOf(row) === active.id)),
    [isInPlace, rows, idOf, active.id],
  );
  if (found >= 0) setActive({ id: active.id, index: found });

  function activate(index: number) {
    const id = idAt(index);
    setActive((old) => (old.id === id && old.index === index ? old : { id, index }));
  }

  const index = found >= 0 ? found : Math.min(active.index, Math.max(rows.length - 1, 0));
  return {
    index,
    /** The rows to keep rendered. The one that `reach` leaves still has focus, which would otherwise go to a neighbour. */
    pinned: [index, active.left ?? index],
    activate,
    /** A row's element, which is rendered now if need be. */
    reach(to: number) {
      if (!findRow(table.current, to)) flushSync(() => setActive({ id: idAt(to), index: to, left: index }));
      return findRow(table.current, to);
    },
  };
}
