'use client';
import { ChevronRight } from 'lucide-react';
import {
  forwardRef,
  type CSSProperties,
  type HTMLAttributes,
  type ReactNode,
  type TdHTMLAttributes,
} from 'react';
import type { NameProps } from '../accessible-name.js';
import { classNames, flag } from '../class-names.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';
import { renderedTreeRows, type TreeGridEvents } from './tree-grid-keys.js';
import { TreeTable, type TreeTableOptions } from './tree-table.js';

export type TreeGridProps = TreeGridEvents & TreeTableOptions & NameProps;

/**
 * A table whose rows nest and fold, such as an outline or a list of folders. Give it a flat list of the `TreeGridRow`s
 * that show. The arrows reach every row, cell and control, none of which needs a `tabIndex`, and when the focused row
 * goes a neighbour or its parent takes over. For thousands of rows, use `WindowedTreeGrid`.
 */
export const TreeGrid = /* @__PURE__ */ forwardRef<HTMLTableElement, TreeGridProps>(function TreeGrid(
  { onExpandRow, onCollapseRow, onFocusRow, onSelectRows, ...rest },
  ref,
) {
  const treeRows = renderedTreeRows({ onExpandRow, onCollapseRow, onFocusRow, onSelectRows });
  return <TreeTable {...rest} ref={ref} treeRows={treeRows} />;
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
        data-open={flag(isExpanded)}
        data-selected={flag(isSelected)}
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
