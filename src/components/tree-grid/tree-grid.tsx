'use client';
import { ChevronRight } from 'lucide-react';
import {
  forwardRef,
  useRef,
  type CSSProperties,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
  type TableHTMLAttributes,
  type TdHTMLAttributes,
} from 'react';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useNameCheck, type NameProps } from '../accessible-name.js';
import { classNames } from '../class-names.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';
import { startRowFocus } from './row-focus.js';
import { isMenuButtonArrow } from './rows.js';
import { handleTreeGridKey, toggleRow, type TreeGridEvents } from './tree-grid-keys.js';

interface TreeGridOptions extends TreeGridEvents, TableHTMLAttributes<HTMLTableElement> {
  /** The grid's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** A heading for each column. Default: no headings. */
  columns?: readonly string[];
}

export type TreeGridProps = TreeGridOptions & NameProps;

/**
 * A table whose rows nest and fold, such as an outline or a list of folders. Give it a flat list of the `TreeGridRow`s
 * that show. The arrows reach every row, cell and control, none of which needs a `tabIndex`, and when the focused row
 * goes a neighbour or its parent takes over.
 */
export const TreeGrid = /* @__PURE__ */ forwardRef<HTMLTableElement, TreeGridProps>(function TreeGrid(
  { label, columns, onExpandRow, onCollapseRow, onFocusRow, onSelectRows, className, children, ...rest },
  forwardedRef,
) {
  const ref = useRef<HTMLTableElement>(null);
  const rowFocus = useRef<ReturnType<typeof startRowFocus>>(undefined);
  const isDisabled = useIsInDisabledFieldset(ref);
  const events = isDisabled ? { onFocusRow } : { onExpandRow, onCollapseRow, onFocusRow, onSelectRows };
  useNameCheck('TreeGrid', ref);

  useClientLayoutEffect(() => {
    const body = ref.current?.tBodies[0];
    rowFocus.current = body && startRowFocus(body);
    return rowFocus.current?.stop;
  }, []);
  useClientLayoutEffect(() => rowFocus.current?.flush());

  // While capturing, so that a press on the arrow is not also a click on its row.
  function handleClickCapture(event: MouseEvent<HTMLTableElement>) {
    rest.onClickCapture?.(event);
    if (isDisabled && !(event.target as Element).closest('a')) return event.stopPropagation();
    const row = (event.target as Element).closest('.quoin-tree-grid__expander')?.closest('tr');
    if (!row || event.defaultPrevented || row.closest('table') !== event.currentTarget) return;
    event.stopPropagation();
    toggleRow(row, events);
  }

  return (
    <table
      // eslint-disable-next-line jsx-a11y/no-noninteractive-element-to-interactive-role -- ARIA in HTML allows it.
      role="treegrid"
      aria-label={label}
      aria-disabled={isDisabled || undefined}
      aria-multiselectable={onSelectRows && true}
      // It takes focus when its last row goes.
      tabIndex={-1}
      {...rest}
      ref={useMergeRefs([ref, forwardedRef])}
      className={classNames('quoin-ui quoin-focusable quoin-tree-grid', className)}
      onClickCapture={handleClickCapture}
      onKeyDownCapture={(event) => {
        rest.onKeyDownCapture?.(event);
        if (isMenuButtonArrow(event)) handleTreeGridKey(event, events);
      }}
      onKeyDown={(event) => {
        rest.onKeyDown?.(event);
        handleTreeGridKey(event, events);
      }}
    >
      {columns && (
        <thead>
          <tr>
            {columns.map((heading, index) => (
              <th key={index} scope="col" className="quoin-tree-grid__heading">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>{children}</tbody>
    </table>
  );
});

export interface TreeGridRowProps extends HTMLAttributes<HTMLTableRowElement> {
  /** How deep it is, from 1. */
  level: number;
  /** Its place among the rows that have the same parent, from 1. */
  positionInSet: number;
  /** How many rows have the same parent. */
  setSize: number;
  /** Whether its children show. Leave it out for a row that has none. */
  isExpanded?: boolean;
  /** Whether it is selected. Leave it out where rows cannot be. */
  isSelected?: boolean;
}

/** A row of a `TreeGrid`. The rows nested in it are its next siblings, one `level` deeper. */
export const TreeGridRow = /* @__PURE__ */ forwardRef<HTMLTableRowElement, TreeGridRowProps>(
  function TreeGridRow(
    { level, positionInSet, setSize, isExpanded, isSelected, className, style, ...rest },
    ref,
  ) {
    return (
      <tr
        role="row"
        aria-level={level}
        aria-posinset={positionInSet}
        aria-setsize={setSize}
        aria-expanded={isExpanded}
        aria-selected={isSelected}
        // The grid raises this for its current row.
        tabIndex={-1}
        {...rest}
        ref={ref}
        className={classNames('quoin-focusable quoin-tree-grid__row', className)}
        style={{ '--_level': level, ...style } as CSSProperties}
      />
    );
  },
);

export interface TreeGridCellProps extends Omit<TdHTMLAttributes<HTMLTableCellElement>, 'children'> {
  /** Indents the cell by its row's level, behind an arrow that expands and collapses the row. Default: false. */
  hasExpander?: boolean;
  /** Text or controls. A function, as Gutenberg takes, is called with no props to pass on. */
  children?: ReactNode | ((props: Record<string, never>) => ReactNode);
}

/** A cell of a `TreeGridRow`. The arrows stop on each control in it, or on the cell if it has none. */
export const TreeGridCell = /* @__PURE__ */ forwardRef<HTMLTableCellElement, TreeGridCellProps>(
  function TreeGridCell({ hasExpander, className, children, ...rest }, ref) {
    const content = typeof children === 'function' ? children({}) : children;
    return (
      <td
        role="gridcell"
        {...rest}
        ref={ref}
        className={classNames('quoin-focusable quoin-tree-grid__cell', className)}
      >
        {hasExpander ? (
          <div className="quoin-tree-grid__branch">
            {/* For pointers. The row has the state and the keys. */}
            <span aria-hidden className="quoin-tree-grid__expander">
              <ChevronRight size={16} />
            </span>
            {wrapText(content)}
          </div>
        ) : (
          wrapMixedText(content)
        )}
      </td>
    );
  },
);
