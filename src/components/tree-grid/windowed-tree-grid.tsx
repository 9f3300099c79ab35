'use client';
import {
  forwardRef,
  Fragment,
  useMemo,
  useRef,
  type CSSProperties,
  type ForwardedRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import type { NameProps } from '../accessible-name.js';
import { checkIds } from '../check-ids.js';
import { classNames, flag } from '../class-names.js';
import { findRow, indexOfRow, useActiveRow } from '../windowing/use-active-row.js';
import { useRowSelection } from '../windowing/use-row-selection.js';
import { useRowWindow } from '../windowing/use-row-window.js';
import { isPressOnRow, rowAround } from './rows.js';
import type { TreeRows } from './tree-grid-keys.js';
import { TreeGridCell, TreeGridRow } from './tree-grid.js';
import { placeRows, type WindowedTreeRow, type WindowedTreeRowProps } from './tree-places.js';
import { TreeTable, type TreeTableOptions } from './tree-table.js';

interface WindowedTreeGridOptions<Row extends WindowedTreeRow> extends Omit<
  TreeTableOptions,
  'children' | 'defaultValue' | 'onChange'
> {
  /** The rows that show, in order. */
  rows: readonly Row[];
  /** Gives a `TreeGridRow` with `props` spread on it. Default: one with the row's `cells`. */
  renderRow?: (row: Row, props: WindowedTreeRowProps) => ReactNode;
  /** Each column's width in pixels, or `null` for a share of the rest. Default: shares, double for the first. */
  columnWidths?: readonly (number | null)[];
  /** Called with a collapsed row that the user asks to open. Add its children to `rows` and set its `isExpanded`. */
  onExpandRow?: (row: Row) => void;
  /** Called with an expanded row that the user asks to close. */
  onCollapseRow?: (row: Row) => void;
  /** Called after a key has moved focus from one row to another. */
  onFocusRow?: (event: KeyboardEvent<HTMLTableElement>, startRow: Row, destinationRow: Row) => void;
  /** How many rows clicks and keys can select. Default: "none". */
  selectionMode?: 'none' | 'single' | 'multiple';
  /** The ids of the selected rows, if the owner keeps them. */
  value?: readonly Row['id'][] | null;
  /** The ids that are selected at first. Default: none. */
  defaultValue?: readonly Row['id'][];
  /** Called with the ids of all the selected rows. */
  onChange?: (ids: Row['id'][]) => void;
  /** The id of a row to scroll to, whenever it changes or that row moves. The row is always rendered. */
  currentId?: Row['id'];
  /** An element round the grid that scrolls, or `null` until it has mounted. Default: the grid's own frame. */
  scrollElement?: HTMLElement | null;
}

export type WindowedTreeGridProps<Row extends WindowedTreeRow = WindowedTreeRow> =
  WindowedTreeGridOptions<Row> & NameProps;

const idOf = ({ id }: WindowedTreeRow) => id;
const NO_FORM = { current: null };

const renderCells = ({ cells = [] }: WindowedTreeRow, props: WindowedTreeRowProps) => (
  <TreeGridRow {...props}>
    {cells.map((cell, column) => (
      <TreeGridCell key={column} hasExpander={column === 0}>
        {cell}
      </TreeGridCell>
    ))}
  </TreeGridRow>
);

function Grid<Row extends WindowedTreeRow>(
  {
    rows,
    renderRow = renderCells,
    columnWidths = [null],
    onExpandRow,
    onCollapseRow,
    onFocusRow,
    selectionMode = 'none',
    value,
    defaultValue,
    onChange,
    currentId,
    scrollElement,
    className,
    style,
    hidden,
    ...rest
  }: WindowedTreeGridOptions<Row>,
  forwardedRef: ForwardedRef<HTMLTableElement>,
) {
  const table = useRef<HTMLTableElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const scroller = useMemo(
    () => (scrollElement === undefined ? frame : { current: scrollElement }),
    [scrollElement],
  );
  const places = useMemo(() => {
    checkIds('WindowedTreeGrid', rows);
    return placeRows(rows);
  }, [rows]);
  const current = useMemo(
    () => (currentId === undefined ? -1 : rows.findIndex(({ id }) => id === currentId)),
    [rows, currentId],
  );
  const selection = useRowSelection({ selectionMode, value, defaultValue, onChange }, rows, idOf, NO_FORM);
  const isSelectable = selectionMode !== 'none';

  const active = useActiveRow(table, rows, idOf);
  // Any of these may have to take over from the row that has focus.
  const heirs = [active.index - 1, active.index + 1, ...places.ancestorsOf(active.index)];
  const view = useRowWindow({
    scroller,
    table,
    count: rows.length,
    pinned: [current, ...active.pinned, ...heirs],
  });
  const { reveal } = view;

  useClientLayoutEffect(() => {
    const [grid, row] = [table.current, findRow(table.current, current)];
    // The view stays with focus, which may be at the far end of a range.
    if (grid && row && (!hasFocusWithin(grid) || hasFocusWithin(row))) reveal(current);
  }, [current, currentId, reveal]);

  function show(index: number) {
    const row = active.reach(index);
    if (!row) throw new Error('Quoin: renderRow must spread the props that it is given on a TreeGridRow.');
    reveal(index);
    return row;
  }
  const rowOf = (element: HTMLElement) => rows[indexOfRow(element)] as Row;
  const rowHolding = (node: Node) => table.current?.tBodies[0] && rowAround(table.current.tBodies[0], node);
  const treeRows: TreeRows = {
    rowAway: (row, count) => show(Math.min(Math.max(indexOfRow(row) + count, 0), rows.length - 1)),
    parentOf: (row) =>
      places.parentOf(indexOfRow(row)) < 0 ? undefined : show(places.parentOf(indexOfRow(row))),
    onExpandRow: (row) => onExpandRow?.(rowOf(row)),
    onCollapseRow: (row) => onCollapseRow?.(rowOf(row)),
    onFocusRow: (event, from, to) => onFocusRow?.(event, rowOf(from), rowOf(to)),
    selection: isSelectable
      ? {
          isMultiple: selection.isMultiple,
          toggle: (row) => selection.toggle(indexOfRow(row)),
          extend: (from, to) => selection.extend(indexOfRow(to), indexOfRow(from)),
          selectAll: selection.toggleAll,
        }
      : undefined,
  };
  const headRows = rest.columns ? 1 : 0;
  const tracks = columnWidths.map((width, at) =>
    width === null ? `minmax(0, ${at ? 1 : 2}fr)` : `${width}px`,
  );

  return (
    <div
      {...{ hidden, style }}
      className={classNames('quoin-windowed-tree-grid', className)}
      data-scrolls={flag(scrollElement === undefined)}
    >
      <div
        {...(scrollElement === undefined && view.scrollerProps)}
        ref={frame}
        className="quoin-windowed-tree-grid__scroller"
        style={{ '--_tracks': tracks.join(' '), scrollPaddingTop: view.headHeight } as CSSProperties}
      >
        <TreeTable
          aria-rowcount={rows.length + headRows}
          {...rest}
          ref={useMergeRefs([table, forwardedRef])}
          treeRows={treeRows}
          onFocus={(event) => {
            rest.onFocus?.(event);
            const row = rowHolding(event.target);
            if (row) active.activate(indexOfRow(row));
          }}
          onMouseDown={(event) => {
            rest.onMouseDown?.(event);
            // Shift selects rows here, not their text.
            if (event.shiftKey && selection.isMultiple)
              event.currentTarget.ownerDocument.getSelection()?.removeAllRanges();
          }}
          onClick={(event) => {
            rest.onClick?.(event);
            const target = event.target as HTMLElement;
            const row = isSelectable && !event.defaultPrevented && rowHolding(target);
            if (!row || !isOwnedBy(row, target) || !isPressOnRow(target)) return;
            if (event.shiftKey) selection.extend(indexOfRow(row));
            else selection.toggle(indexOfRow(row));
          }}
        >
          {view.renderRows((index) => {
            const row = rows[index] as Row;
            return (
              <Fragment key={`${typeof row.id} ${row.id}`}>
                {renderRow(row, {
                  ...places.setOf(index),
                  level: row.level,
                  isExpanded: row.isExpanded,
                  isSelected: isSelectable ? selection.selected.has(row.id) : undefined,
                  'aria-rowindex': index + headRows + 1,
                  'data-index': index,
                })}
              </Fragment>
            );
          })}
        </TreeTable>
      </div>
    </div>
  );
}

/**
 * A `TreeGrid` for thousands of rows, which it takes as data and renders only as they come into view. The ref and other
 * props go to the `<table>`, and `className` and `style` to its frame, which scrolls.
 */
export const WindowedTreeGrid = /* @__PURE__ */ forwardRef(Grid) as <Row extends WindowedTreeRow>(
  props: WindowedTreeGridProps<Row> & RefAttributes<HTMLTableElement>,
) => ReactElement;
