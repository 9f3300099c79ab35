'use client';
import { useId, type ReactNode } from 'react';
import { flag } from '../class-names.js';
import { fillHref } from '../link/fill-href.js';
import { useLinkTag } from '../link/router-link.js';
import type { Column, DataTableSort } from './columns.js';
import type { DataTableOptions } from './props.js';

export interface SortProps extends Pick<DataTableOptions<unknown>, 'sortHref'> {
  sort: DataTableSort | null;
  onSort: (sort: DataTableSort) => void;
}

interface HeadingProps<Row> extends SortProps {
  column: Column<Row>;
  isDisabled: boolean;
  /** The column's resizer. */
  children: ReactNode;
}

export function Heading<Row>({ column, sort, onSort, sortHref, isDisabled, children }: HeadingProps<Row>) {
  const { key, header, sortable, isActions } = column;
  const id = useId();
  const direction = sort?.key === key ? sort.direction : undefined;
  const next: DataTableSort = { key, direction: direction === 'ascending' ? 'descending' : 'ascending' };
  const href =
    !sortable || !sortHref || isDisabled
      ? undefined
      : typeof sortHref === 'function'
        ? sortHref(next)
        : fillHref(sortHref, { ...next });
  const Anchor = useLinkTag({ href });
  const Tag = href ? Anchor : ('button' as 'a');
  const text = (
    <span id={id} className={isActions ? 'quoin-visually-hidden' : 'quoin-data-table__heading-text'}>
      {header}
    </span>
  );

  return (
    <th
      role="columnheader"
      scope="col"
      // Its content would add the resizer's name, which a screen reader would repeat in every cell.
      aria-labelledby={id}
      aria-sort={direction}
      tabIndex={-1}
      className="quoin-focusable quoin-data-table__heading"
      data-key={key}
      data-align={column.align}
      data-actions={flag(isActions)}
      data-sortable={flag(sortable)}
    >
      {sortable ? (
        <Tag
          {...(href ? { href } : { type: 'button', disabled: isDisabled })}
          className="quoin-focusable quoin-data-table__sorter"
          onClick={({ ctrlKey, metaKey, shiftKey }) => {
            if (!href || !(ctrlKey || metaKey || shiftKey)) onSort(next);
          }}
        >
          {text}
          <span className="quoin-data-table__arrow" />
        </Tag>
      ) : (
        text
      )}
      {children}
    </th>
  );
}
