'use client';
import {
  forwardRef,
  useId,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { createLetterSearch } from '../../a11y/typeahead.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useNameCheck } from '../accessible-name.js';
import { linkControl } from '../base-control/field-ids.js';
import { FieldNotes } from '../base-control/field-notes.js';
import { useFieldLocale, useIsHydrated } from '../base-control/use-field-locale.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useValidity } from '../base-control/use-validity.js';
import { onLeaving } from '../base-control/whole-field.js';
import { classNames, flag } from '../class-names.js';
import { isMenuButtonArrow } from '../tree-grid/rows.js';
import { useChange } from '../use-change.js';
import { useControllable } from '../use-controllable.js';
import { indexOfRow, useActiveRow } from '../windowing/use-active-row.js';
import { useRowSelection } from '../windowing/use-row-selection.js';
import { useRowWindow } from '../windowing/use-row-window.js';
import { wrapMixedText } from '../wrap-text.js';
import { BodyRow, findByName, type RowSettings } from './body-row.js';
import { rowOf, startCellFocus } from './cell-focus.js';
import { layOut, readRow, resolveColumns, type ColumnWidths, type DataTableSort } from './columns.js';
import { Head } from './head.js';
import type { DataTableOptions, DataTableProps, IdField } from './props.js';
import { SelectionInputs } from './selection-inputs.js';
import { handleTableClick, handleTableKey, isRangePress, type Grid } from './table-events.js';
import { useShownRows } from './use-shown-rows.js';
import { useAnnouncements, useLoadMore } from './use-table-status.js';

/** Columns that need no more than this fit a phone as they are. */
const FITS_A_PHONE = 300;

function Table<Row>(props: DataTableOptions<Row>, forwardedRef: ForwardedRef<HTMLTableElement>) {
  const { rows: _, rowKey, source, page, pageSize, totalRows, value, defaultValue, onChange, ...own } = props;
  const { sort: givenSort, defaultSort = null, onSortChange, sortHref, onLoadMore, ...unsorted } = own;
  const {
    resizable = false,
    columnWidths,
    defaultColumnWidths = {},
    onColumnWidthsChange,
    ...unsized
  } = unsorted;
  const {
    selectionMode = 'none',
    name,
    form,
    required,
    help,
    error: givenError,
    disabled,
    ...shown
  } = unsized;
  const {
    label,
    columns: given,
    isLoading = false,
    empty,
    rowDisabled,
    rowHref,
    onRowAction,
    ...look
  } = shown;
  const { narrowLayout = 'stack', size = 'default', className, style, hidden, dir, lang, ...rest } = look;

  const { __ } = useI18n();
  const id = useId();
  const table = useRef<HTMLTableElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  useNameCheck('DataTable', table);
  useRegisterCheck(onChange);
  const isDisabled = useIsInDisabledFieldset(table) || Boolean(disabled);
  const isHydrated = useIsHydrated();
  const locale = useFieldLocale(table) ?? 'en';

  const columns = useMemo(() => resolveColumns(given, resizable), [given, resizable]);
  const [sort, setSort] = useControllable(givenSort, defaultSort, (next) =>
    onSortChange?.(next as DataTableSort),
  );
  const { rows, idOf, offset, total, allIds } = useShownRows(props, columns, sort, locale);
  const isRowDisabled = useMemo(
    () => (rowDisabled === undefined ? undefined : (row: Row) => readRow(row, rowDisabled)),
    [rowDisabled],
  );
  const choice = ({ none: undefined, single: 'radio', multiple: 'checkbox' } as const)[selectionMode];
  const selection = useRowSelection(
    { selectionMode, value, defaultValue, onChange, isRowDisabled, allIds: choice && allIds, isLoading },
    rows,
    idOf,
    field,
  );
  const [widths, setWidths] = useControllable(columnWidths, defaultColumnWidths, onColumnWidthsChange);
  const [preview, setPreview] = useState<ColumnWidths>();
  const { tracks, least } = layOut(columns, { ...widths, ...preview }, Boolean(choice));

  const active = useActiveRow(table, rows, idOf);
  const view = useRowWindow({ scroller, table, count: rows.length, pinned: active.pinned });
  const activeIndex = useLatest(active.index);
  const cellFocus = useRef<ReturnType<typeof startCellFocus>>(undefined);
  useClientLayoutEffect(() => {
    cellFocus.current = table.current ? startCellFocus(table.current, () => activeIndex.current) : undefined;
    return cellFocus.current?.stop;
  }, [activeIndex]);
  useClientLayoutEffect(() => cellFocus.current?.flush());

  const order = `${sort?.key} ${sort?.direction} ${offset}`;
  useChange(order, () => {
    if (scroller.current) scroller.current.scrollTop = 0;
  });
  useAnnouncements(
    sort,
    columns.find(({ key }) => key === sort?.key)?.header,
    isLoading,
    total ?? rows.length,
  );
  useLoadMore(scroller, `${order} ${rows.length}`, isLoading, rows.length > 0 ? onLoadMore : undefined);

  const action = useLatest(onRowAction);
  const hasAction = Boolean(onRowAction);
  const settings = useMemo(
    (): RowSettings<Row> => ({
      ...{ __, tableId: id, columns, choice, isDisabled, rowHref, rowDisabled, offset },
      locale,
      timeZone: isHydrated ? undefined : 'UTC',
      onRowAction: hasAction ? (row) => action.current?.(row) : undefined,
    }),
    [
      __,
      id,
      columns,
      choice,
      isDisabled,
      rowHref,
      rowDisabled,
      offset,
      locale,
      isHydrated,
      hasAction,
      action,
    ],
  );
  const [searchLetters] = useState(createLetterSearch);
  const grid: Grid = {
    // With no rows there is the one that says so.
    lastIndex: Math.max(rows.length - 1, 0),
    reach: active.reach,
    reveal: view.reveal,
    findTyped: (event, from) =>
      searchLetters(event, (search) => findByName(rows, settings, search, from))?.match,
    selection: choice && !isDisabled ? selection : undefined,
  };
  const validity = useValidity({
    fault: required && choice && selection.ids.length === 0 ? __('Select a row.', 'quoin') : '',
    form,
    disabled: isDisabled,
    focus: () => table.current?.focus(),
  });
  const error = givenError || validity.error;

  return (
    <div
      {...{ hidden, dir, lang, style }}
      className={classNames('quoin-ui quoin-data-table', className)}
      data-size={size}
      data-stacks={flag(narrowLayout === 'stack' && least > FITS_A_PHONE)}
      data-windowed={flag(view.isWindowed || onLoadMore)}
      data-loading={flag(isLoading)}
      data-resizing={preview && ''}
      data-invalid={flag(error)}
      data-disabled={flag(isDisabled)}
    >
      <div
        {...view.scrollerProps}
        ref={scroller}
        className="quoin-data-table__scroller"
        style={{ '--_head': `${view.headHeight}px` } as CSSProperties}
      >
        <table
          role="grid"
          aria-label={label}
          aria-rowcount={rows.length === 0 ? 2 : total === undefined ? -1 : total + 1}
          aria-multiselectable={selection.isMultiple || undefined}
          aria-busy={isLoading || undefined}
          aria-disabled={isDisabled || undefined}
          // It passes focus on to its tab stop.
          tabIndex={-1}
          {...rest}
          aria-describedby={linkControl(id, help, error, rest['aria-describedby'])['aria-describedby']}
          ref={useMergeRefs([table, forwardedRef])}
          className="quoin-data-table__table"
          style={{ '--_tracks': tracks, '--_least': `${least}px` } as CSSProperties}
          onFocus={(event) => {
            rest.onFocus?.(event);
            const row = rowOf(event.currentTarget, event.target);
            if (!row) return;
            active.activate(indexOfRow(row));
            const isFromOutside = event.relatedTarget && !scroller.current?.contains(event.relatedTarget);
            if (isFromOutside && event.target.matches(':focus-visible')) view.reveal(indexOfRow(row));
          }}
          onBlur={onLeaving(rest.onBlur, table)}
          onKeyDownCapture={(event) => {
            rest.onKeyDownCapture?.(event);
            if (isMenuButtonArrow(event)) handleTableKey(event, grid);
          }}
          onKeyDown={(event) => {
            rest.onKeyDown?.(event);
            handleTableKey(event, grid);
          }}
          onMouseDown={(event) => {
            rest.onMouseDown?.(event);
            if (isRangePress(event, grid)) event.preventDefault();
          }}
          onClickCapture={(event) => {
            rest.onClickCapture?.(event);
            handleTableClick(event, grid);
          }}
        >
          <Head
            {...{ settings, selection, sort, sortHref }}
            hasRows={rows.length > 0}
            hintId={`${id}-hint`}
            onSort={setSort}
            onPreview={setPreview}
            onResize={(changed) => setWidths({ ...widths, ...changed })}
          />
          <tbody className="quoin-data-table__body">
            {view.renderRows((index) => {
              const row = rows[index] as Row;
              const isSelected = selection.selected.has(idOf(row));
              return (
                <BodyRow
                  key={`${typeof idOf(row)} ${idOf(row)}`}
                  rowId={idOf(row)}
                  {...{ row, index, isSelected, settings }}
                />
              );
            })}
            {rows.length === 0 && (
              <tr role="row" aria-rowindex={2} data-index={0} className="quoin-data-table__status">
                <td
                  role="gridcell"
                  colSpan={columns.length + Number(Boolean(choice))}
                  tabIndex={-1}
                  className="quoin-focusable quoin-data-table__message"
                >
                  {wrapMixedText(isLoading ? __('Loading…', 'quoin') : (empty ?? __('No results', 'quoin')))}
                </td>
              </tr>
            )}
          </tbody>
        </table>
      </div>
      <FieldNotes {...{ id, help, error }} getName={() => table.current?.ariaLabel} />
      {validity.standIn}
      {columns.some((column) => column.resizable) && (
        <span id={`${id}-hint`} hidden>
          {__('Press Enter, then the left and right arrows, to resize.', 'quoin')}
        </span>
      )}
      {choice && <SelectionInputs ids={selection.ids} disabled={isDisabled} {...{ name, form, field }} />}
    </div>
  );
}

/**
 * A table of `rows` that can be sorted, selected, opened and resized, from a few rows to a million. It is one tab stop,
 * and the arrows reach every cell and control. The ref and other props go to the `<table>`, and `className` and `style`
 * to its frame, which scrolls under a sticky header.
 */
export const DataTable = /* @__PURE__ */ forwardRef(Table) as <Row, Key extends IdField<Row> = 'id'>(
  props: DataTableProps<Row, Key> & RefAttributes<HTMLTableElement>,
) => ReactElement;
