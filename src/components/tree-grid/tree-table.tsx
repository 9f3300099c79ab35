'use client';
import { forwardRef, useEffect, useRef, type MouseEvent, type TableHTMLAttributes } from 'react';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { mayBeOrca } from '../../a11y/orca.js';
import { speak } from '../../a11y/speak.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useNameCheck } from '../accessible-name.js';
import { classNames } from '../class-names.js';
import { startRowFocus } from './row-focus.js';
import { isMenuButtonArrow } from './rows.js';
import { handleTreeGridKey, toggleRow, type TreeRows } from './tree-grid-keys.js';

export interface TreeTableOptions extends TableHTMLAttributes<HTMLTableElement> {
  /** The grid's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** A heading for each column. Default: no headings. */
  columns?: readonly string[];
}

/** The table, focus and keys that `TreeGrid` and `WindowedTreeGrid` share. */
export const TreeTable = /* @__PURE__ */ forwardRef<
  HTMLTableElement,
  TreeTableOptions & { treeRows: TreeRows }
>(function TreeTable({ label, columns, treeRows, className, children, ...rest }, forwardedRef) {
  const ref = useRef<HTMLTableElement>(null);
  const rowFocus = useRef<ReturnType<typeof startRowFocus>>(undefined);
  const isDisabled = useIsInDisabledFieldset(ref);
  const { rowAway, parentOf, onFocusRow } = treeRows;
  const rows = isDisabled ? { rowAway, parentOf, onFocusRow } : treeRows;
  useNameCheck('TreeGrid', ref);

  useClientLayoutEffect(() => {
    const body = ref.current?.tBodies[0];
    rowFocus.current = body && startRowFocus(body);
    return rowFocus.current?.stop;
  }, []);
  useClientLayoutEffect(() => rowFocus.current?.flush());

  // Orca says only "blank" as the focused row opens or closes.
  const { __ } = useI18n();
  useEffect(() => {
    if (!ref.current || !mayBeOrca()) return;
    const observer = new MutationObserver((changes) => {
      const row = changes.map(({ target }) => target as Element).find((one) => one.matches('tr:focus'));
      if (!row?.ariaExpanded) return;
      // translators: A row of a tree now shows its children.
      if (row.ariaExpanded === 'true') speak(__('Expanded', 'quoin'));
      // translators: A row of a tree now hides its children.
      else speak(__('Collapsed', 'quoin'));
    });
    observer.observe(ref.current, { subtree: true, attributeFilter: ['aria-expanded'] });
    return () => observer.disconnect();
  }, [__]);

  // While capturing, so that a press on the arrow is not also a click on its row.
  function handleClickCapture(event: MouseEvent<HTMLTableElement>) {
    rest.onClickCapture?.(event);
    if (isDisabled && !(event.target as Element).closest('a')) return event.stopPropagation();
    const row = (event.target as Element).closest('.quoin-tree-grid__expander')?.closest('tr');
    if (!row || event.defaultPrevented || row.closest('table') !== event.currentTarget) return;
    event.stopPropagation();
    toggleRow(row, rows);
  }

  return (
    <table
      // eslint-disable-next-line jsx-a11y/no-noninteractive-element-to-interactive-role -- ARIA in HTML allows it.
      role="treegrid"
      aria-label={label}
      aria-disabled={isDisabled || undefined}
      aria-multiselectable={treeRows.selection?.isMultiple || undefined}
      // It takes focus when its last row goes.
      tabIndex={-1}
      {...rest}
      ref={useMergeRefs([ref, forwardedRef])}
      className={classNames('quoin-ui quoin-focusable quoin-tree-grid', className)}
      onClickCapture={handleClickCapture}
      onKeyDownCapture={(event) => {
        rest.onKeyDownCapture?.(event);
        if (isMenuButtonArrow(event)) handleTreeGridKey(event, rows);
      }}
      onKeyDown={(event) => {
        rest.onKeyDown?.(event);
        handleTreeGridKey(event, rows);
      }}
    >
      {columns && (
        <thead className="quoin-tree-grid__head">
          <tr
            aria-rowindex={rest['aria-rowcount'] === undefined ? undefined : 1}
            className="quoin-tree-grid__headings"
          >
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
