'use client';
import { memo, type ReactNode } from 'react';
import { foldText } from '../../a11y/typeahead.js';
import { ChoiceInput } from '../base-control/choice-input.js';
import { flag } from '../class-names.js';
import { useLinkTag } from '../link/router-link.js';
import { wrapText } from '../wrap-text.js';
import { showValue, type CellLocale } from './cell-text.js';
import { readRow, type Column } from './columns.js';
import type { DataTableOptions } from './props.js';

/** What all of a table's rows share. Moving, scrolling and selecting do not change it, and so render no other row. */
export interface RowSettings<Row> extends CellLocale, Pick<DataTableOptions<Row>, 'rowHref' | 'rowDisabled'> {
  tableId: string;
  columns: Column<Row>[];
  choice: 'checkbox' | 'radio' | undefined;
  isDisabled: boolean;
  onRowAction: ((row: Row) => void) | undefined;
  /** How many rows are on earlier pages. */
  offset: number;
}

/** The index of the next row whose row header's field starts with `search`. A longer search may stay at `from`. */
export function findByName<Row>(
  rows: readonly Row[],
  settings: RowSettings<Row>,
  search: string,
  from: number,
) {
  const column = settings.columns.find(({ isRowHeader }) => isRowHeader);
  for (let step = 0; column && step < rows.length; step++) {
    const index = (from + step + Number(search.length === 1)) % rows.length;
    const value = readRow(rows[index] as Row, column.key);
    const name = /string|number/.test(typeof value)
      ? value
      : readRow(rows[index] as Row, column.sortBy ?? column.key);
    if (/string|number/.test(typeof name) && foldText(String(name)).trimStart().startsWith(search))
      return index;
  }
  return undefined;
}

interface BodyRowProps<Row> {
  row: Row;
  rowId: string | number;
  index: number;
  isSelected: boolean;
  settings: RowSettings<Row>;
}

function BodyRowOf<Row>({ row, rowId, index, isSelected, settings }: BodyRowProps<Row>) {
  const { __, tableId, columns, choice, rowHref, rowDisabled, onRowAction, offset } = settings;
  const isOff = Boolean(rowDisabled && readRow(row, rowDisabled));
  const href = (!isOff && rowHref && (readRow(row, rowHref) as string | null)) || undefined;
  const Anchor = useLinkTag({ href });
  const acts = !isOff && !settings.isDisabled && onRowAction;
  const id = `${tableId}-${index}`;

  function open(content: ReactNode) {
    const className = 'quoin-focusable quoin-data-table__opener';
    if (href)
      return (
        <Anchor href={href} tabIndex={-1} draggable={false} className={className}>
          {content}
        </Anchor>
      );
    if (!acts) return content;
    return (
      <button type="button" tabIndex={-1} className={className} onClick={() => acts(row)}>
        {content}
      </button>
    );
  }

  return (
    <tr
      role="row"
      aria-rowindex={offset + index + 2}
      aria-selected={choice && (isSelected || !isOff) ? isSelected : undefined}
      className="quoin-data-table__row"
      data-index={index}
      data-key={rowId}
      data-selected={flag(choice && isSelected)}
      data-disabled={flag(isOff)}
      data-link={flag(href)}
    >
      {choice && (
        <td role="gridcell" tabIndex={-1} className="quoin-focusable quoin-data-table__select">
          <ChoiceInput
            type={choice}
            id={`${id}-choice`}
            // translators: A verb, read before the name of a row in a table.
            aria-label={__('Select', 'quoin')}
            aria-labelledby={`${id}-choice ${id}`}
            tabIndex={-1}
            className={`quoin-choice__input quoin-${choice} quoin-data-table__choice`}
            checked={isSelected}
            disabled={isOff || settings.isDisabled}
          />
        </td>
      )}
      {columns.map((column) => {
        const { key, isRowHeader, isActions } = column;
        const Cell = isRowHeader ? 'th' : 'td';
        const shown = column.render ? column.render(row) : showValue(readRow(row, key), column, settings);
        const content =
          typeof shown === 'string' ? (
            // A server's `Intl` may space a date differently from the browser's.
            <bdi suppressHydrationWarning>{shown}</bdi>
          ) : (
            wrapText(shown)
          );
        return (
          <Cell
            key={key}
            role={isRowHeader ? 'rowheader' : 'gridcell'}
            id={isRowHeader && choice ? id : undefined}
            tabIndex={-1}
            className="quoin-focusable quoin-data-table__cell"
            data-label={isRowHeader || isActions ? undefined : column.header}
            data-align={column.align}
            data-actions={flag(isActions)}
          >
            {isRowHeader ? open(content) : content}
          </Cell>
        );
      })}
    </tr>
  );
}

export const BodyRow = /* @__PURE__ */ memo(BodyRowOf) as typeof BodyRowOf;
