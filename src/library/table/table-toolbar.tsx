'use client';
import {
  BetweenHorizontalEnd,
  BetweenHorizontalStart,
  BetweenVerticalEnd,
  BetweenVerticalStart,
  Grid2x2Plus,
  PanelTop,
  Trash2,
} from 'lucide-react';
import { useEditor } from '../../editor/context.js';
import { AlignmentControl } from '../../editor/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { MenuGroup, MenuItem, ToolbarDropdownMenu } from '../../index.js';
import { changeTable } from './change-table.js';
import {
  countColumns,
  countRows,
  locate,
  placeAll,
  rowNumber,
  type Address,
  type Placed,
  type Table,
} from './grid.js';
import {
  alignColumn,
  deleteColumn,
  deleteRow,
  insertColumn,
  insertRow,
  promoteFirstRow,
} from './table-edits.js';

interface Props {
  clientId: string;
  table: Table;
  /** The cell that has the caret. */
  at: Address | undefined;
}

/** A component of its own, so that the grid is laid out only while the menu is open. */
function RowsAndColumns({ clientId, table, at }: Props) {
  const editor = useEditor();
  const current = at && locate(table, at);
  // With the whole block selected, rows and columns can still be added at its end.
  const cell = current ?? placeAll(table).at(-1);
  if (!cell) return null;
  const { section, row, column, width, height } = cell;
  const change = (next: Table, goTo: Partial<Placed>, message: string) =>
    changeTable(editor, clientId, next, { goTo: { ...cell, ...goTo }, message });

  function addRow(index: number) {
    // translators: %1$d is the number of a row, and %2$d how many the table has.
    const message = __('Row %1$d of %2$d added.', 'quoin');
    const number = rowNumber(table, section, index);
    change(insertRow(table, section, index), { row: index }, sprintf(message, number, countRows(table) + 1));
  }

  function addColumn(index: number) {
    // translators: %1$d is the number of a column, and %2$d how many the table has.
    const message = __('Column %1$d of %2$d added.', 'quoin');
    change(
      insertColumn(table, index),
      { column: index },
      sprintf(message, index + 1, countColumns(table) + 1),
    );
  }

  function removeRow() {
    // translators: %d is the number of a row.
    const message = sprintf(__('Row %d deleted.', 'quoin'), rowNumber(table, section, row));
    change(deleteRow(table, section, row), {}, message);
  }

  function removeColumn() {
    // translators: %d is the number of a column.
    change(deleteColumn(table, column), {}, sprintf(__('Column %d deleted.', 'quoin'), column + 1));
  }

  const promoted = promoteFirstRow(table);
  const promote = (next: Table) =>
    change(next, { section: 'head', row: 0 }, __('The first row is now the header.', 'quoin'));

  return (
    <>
      <MenuGroup>
        <MenuItem icon={BetweenHorizontalStart} onClick={() => addRow(row)}>
          {__('Insert row above', 'quoin')}
        </MenuItem>
        <MenuItem icon={BetweenHorizontalEnd} onClick={() => addRow(row + height)}>
          {__('Insert row below', 'quoin')}
        </MenuItem>
        <MenuItem icon={BetweenVerticalStart} onClick={() => addColumn(column)}>
          {__('Insert column before', 'quoin')}
        </MenuItem>
        <MenuItem icon={BetweenVerticalEnd} onClick={() => addColumn(column + width)}>
          {__('Insert column after', 'quoin')}
        </MenuItem>
        {promoted && (
          <MenuItem icon={PanelTop} onClick={() => promote(promoted)}>
            {__('Make the first row a header', 'quoin')}
          </MenuItem>
        )}
      </MenuGroup>
      <MenuGroup>
        <MenuItem icon={Trash2} isDestructive disabled={!current || countRows(table) < 2} onClick={removeRow}>
          {__('Delete row', 'quoin')}
        </MenuItem>
        <MenuItem
          icon={Trash2}
          isDestructive
          disabled={!current || countColumns(table) < 2}
          onClick={removeColumn}
        >
          {__('Delete column', 'quoin')}
        </MenuItem>
      </MenuGroup>
    </>
  );
}

export function TableToolbar(props: Props) {
  const { clientId, table, at } = props;
  const editor = useEditor();
  const cell = at && table[at.section][at.row]?.cells[at.index];

  function align(value: string | undefined) {
    const placed = at && locate(table, at);
    if (placed) changeTable(editor, clientId, alignColumn(table, placed, value));
  }

  return (
    <>
      <ToolbarDropdownMenu label={__('Rows and columns', 'quoin')} icon={Grid2x2Plus}>
        <RowsAndColumns {...props} />
      </ToolbarDropdownMenu>
      {cell && <AlignmentControl label={__('Align column', 'quoin')} value={cell.align} onChange={align} />}
    </>
  );
}
