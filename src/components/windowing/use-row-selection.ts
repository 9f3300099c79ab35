'use client';
import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { speak } from '../../a11y/speak.js';
import { useLatest } from '../../a11y/use-latest.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import type { FormElementRef } from '../base-control/use-form-reset.js';
import type { RowId } from './use-active-row.js';

interface SelectionOptions<Row> {
  selectionMode?: 'none' | 'single' | 'multiple';
  value?: readonly RowId[] | null;
  defaultValue?: readonly RowId[];
  onChange?: (ids: RowId[]) => void;
  isRowDisabled?: (row: Row) => unknown;
  /** The ids of all the rows that there are, if that is known. No others count as selected. */
  allIds?: ReadonlySet<unknown>;
  isLoading?: boolean;
}

const NONE: readonly RowId[] = [];

/** The selected ids, and the ways to change them by the index of a row that shows. Ids on other pages are left alone. */
export function useRowSelection<Row>(
  { selectionMode, value, defaultValue, onChange, isRowDisabled, allIds, isLoading }: SelectionOptions<Row>,
  rows: readonly Row[],
  idOf: (row: Row) => RowId,
  field: FormElementRef,
) {
  const { _n } = useI18n();
  const present = useCallback(
    (some: readonly RowId[]) => some.filter((id) => !allIds || allIds.has(id)),
    [allIds],
  );
  const [held, setIds] = useFieldValue<readonly RowId[]>(
    field,
    { value, defaultValue, onChange: (next) => onChange?.(present(next)) },
    NONE,
  );
  const ids = useMemo(() => present(held), [held, present]);

  // The owner acts on its own list, so it is told of ids that have lost their rows, unless those may be yet to come.
  const [hasHadRows, setHasHadRows] = useState(false);
  if (!hasHadRows && allIds?.size) setHasHadRows(true);
  // As text, so that an owner that keeps them in a new array at each render is told once.
  const stale = hasHadRows && !isLoading && ids.length < held.length && `${ids.length} ${held}`;
  const prune = useLatest(() => setIds(ids));
  useEffect(() => {
    if (stale) prune.current();
  }, [stale, prune]);

  const selected = useMemo(() => new Set(ids), [ids]);
  const isMultiple = selectionMode === 'multiple';
  const isEnabled = (row: Row) => !isRowDisabled?.(row);
  const idsOf = (some: readonly Row[]) => some.filter(isEnabled).map(idOf);

  const [lastChanged, setLastChanged] = useState(0);
  const extent = useMemo(() => {
    if (!isMultiple || selected.size === 0) return 'none';
    const isSelected = (row: Row | undefined) => row !== undefined && selected.has(idOf(row));
    // The row that last changed is most often selected, which spares a look through a million others.
    if (!isSelected(rows[lastChanged]) && !rows.some(isSelected)) return 'none';
    return rows.every((row) => isSelected(row) || isRowDisabled?.(row)) ? 'all' : 'some';
  }, [isMultiple, selected, rows, idOf, isRowDisabled, lastChanged]);

  /** The row that a range grows from, where it ends now, and the ids that it has added. */
  const range = useRef<{ anchor: RowId; start: number; end: RowId; added: readonly RowId[] }>(undefined);

  function change(removed: readonly RowId[], added: readonly RowId[]) {
    const next = new Set(isMultiple ? selected : []);
    for (const id of removed) next.delete(id);
    for (const id of added) next.add(id);
    setIds([...next]);
    // translators: %d is a number of rows in a table.
    if (isMultiple) speak(sprintf(_n('%d row selected', '%d rows selected', next.size, 'quoin'), next.size));
  }

  function toggle(index: number) {
    const [id] = idsOf(rows.slice(index, index + 1));
    if (id === undefined) return;
    range.current = { anchor: id, start: index, end: id, added: [] };
    setLastChanged(index);
    if (selected.has(id)) change([id], []);
    else change([], [id]);
  }

  /** Selects from the last row that was toggled to `to`. A key passes the row that it left, where a new range may start. */
  function extend(to: number, from?: number) {
    const [row, left] = [rows[to], rows[from ?? to]];
    if (row === undefined || left === undefined) return;
    if (!isMultiple) return selected.has(idOf(row)) ? undefined : toggle(to);
    const old = from === undefined || range.current?.end === idOf(left) ? range.current : undefined;
    const isAnchor = (other: Row | undefined) => other !== undefined && idOf(other) === old?.anchor;
    const found = !old ? -1 : isAnchor(rows[old.start]) ? old.start : rows.findIndex(isAnchor);
    const start = found < 0 ? (from ?? to) : found;
    const covered = idsOf(rows.slice(Math.min(start, to), Math.max(start, to) + 1));
    const undone = new Set(found < 0 ? [] : old?.added);
    range.current = {
      anchor: idOf(rows[start] ?? row),
      start,
      end: idOf(row),
      added: covered.filter((id) => undone.has(id) || !selected.has(id)),
    };
    setLastChanged(to);
    change([...undone], covered);
  }

  function toggleAll() {
    range.current = undefined;
    if (extent === 'all') change(idsOf(rows), []);
    else change([], idsOf(rows));
  }

  return { ids, selected, extent, isMultiple, toggle, extend, toggleAll };
}

export type RowSelection = ReturnType<typeof useRowSelection>;
