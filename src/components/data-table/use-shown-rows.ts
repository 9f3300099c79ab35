'use client';
import { useCallback, useMemo, useState } from 'react';
import { checkIds } from '../check-ids.js';
import type { RowId } from '../windowing/use-active-row.js';
import { readRow, type Column, type DataTableSort } from './columns.js';
import type { DataTableOptions } from './props.js';
import { createSorter } from './sort-rows.js';

/** The rows of the page that shows, in order, and the ids on all pages unless a server has those. */
export function useShownRows<Row>(
  props: DataTableOptions<Row>,
  columns: Column<Row>[],
  sort: DataTableSort | null,
  locale: string,
) {
  const { rows, rowKey = 'id', page = 1, pageSize, totalRows, sortHref, onLoadMore } = props;
  if (pageSize !== undefined && !(Number.isInteger(pageSize) && pageSize > 0))
    throw new Error(`Quoin: a DataTable's pageSize is ${pageSize}. Give it a whole number from 1.`);
  // An owner takes `onLoadMore` away after the last rows, which are still in the server's order.
  const [hasLoadedMore, setHasLoadedMore] = useState(false);
  if (onLoadMore && !hasLoadedMore) setHasLoadedMore(true);
  const isServed = props.source
    ? props.source === 'server'
    : Boolean(sortHref ?? onLoadMore) || hasLoadedMore || totalRows !== undefined;

  const ids = useMemo(() => checkIds('DataTable', rows, rowKey), [rows, rowKey]);
  const idOf = useCallback((row: Row) => readRow(row, rowKey) as RowId, [rowKey]);

  const [sortRows] = useState(createSorter<Row>);
  // A table may be sorted by a field whose column is hidden.
  const by = sort && !isServed && (columns.find(({ key }) => key === sort.key)?.sortBy ?? sort.key);
  const direction = sort?.direction;
  const sorted = useMemo(() => {
    if (!by || !direction) return rows;
    return sortRows(rows, (row) => readRow(row, by), direction, locale);
  }, [rows, by, direction, locale, sortRows]);

  // As in `Pagination`, a page past the end is the last one.
  const lastPage = isServed ? Infinity : Math.ceil(rows.length / (pageSize ?? 1));
  const offset = (Math.max(Math.min(Math.floor(page) || 1, lastPage), 1) - 1) * (pageSize ?? 0);
  const shown = useMemo(
    () => (isServed || !pageSize ? sorted : sorted.slice(offset, offset + pageSize)),
    [isServed, sorted, offset, pageSize],
  );
  const isPartial = isServed && Boolean(onLoadMore ?? pageSize);
  const total = totalRows ?? (isPartial ? undefined : rows.length);
  return { rows: shown, idOf, offset, total, allIds: isServed ? undefined : ids };
}
