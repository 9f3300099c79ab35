'use client';
import { useEditor } from '../../editor/context.js';
import { __ } from '../../i18n/index.js';
import { PanelBody, SelectControl, ToggleControl } from '../../index.js';
import { changeTable } from './change-table.js';
import type { Address, Table } from './grid.js';
import type { TableAttributes } from './save.js';
import {
  asData,
  asHeader,
  hasRowHeaders,
  insertRow,
  mapCells,
  removeSection,
  setRowHeaders,
} from './table-edits.js';

interface Props {
  clientId: string;
  table: TableAttributes;
  at: Address | undefined;
  onFixedLayout: (isFixed: boolean) => void;
}

export function TableSettings({ clientId, table, at, onFixedLayout }: Props) {
  const editor = useEditor();
  const change = (next: Table) => changeTable(editor, clientId, next);
  const toggle = (section: 'head' | 'foot') => (isOn: boolean) =>
    change(isOn ? insertRow(table, section, 0) : removeSection(table, section));

  const current = at && table[at.section][at.row]?.cells[at.index];
  const scope = current?.scope?.replace('group', '') ?? (at?.section === 'head' ? 'col' : 'row');
  const setKind = (kind: string) =>
    change(
      mapCells(table, ({ section, row, index, cell }) => {
        if (section !== at?.section || row !== at.row || index !== at.index) return cell;
        return kind === 'data' ? asData(cell) : asHeader(cell, kind);
      }),
    );

  return (
    <PanelBody title={__('Table', 'quoin')}>
      <ToggleControl
        label={__('Header row', 'quoin')}
        checked={table.head.length > 0}
        onChange={toggle('head')}
      />
      <ToggleControl
        label={__('Row headers', 'quoin')}
        help={__('The first cell of each row names it.', 'quoin')}
        checked={hasRowHeaders(table)}
        onChange={(isOn) => change(setRowHeaders(table, isOn))}
      />
      <ToggleControl
        label={__('Footer row', 'quoin')}
        checked={table.foot.length > 0}
        onChange={toggle('foot')}
      />
      <ToggleControl
        label={__('Equal column widths', 'quoin')}
        checked={table.hasFixedLayout}
        onChange={onFixedLayout}
      />
      {current && (
        <SelectControl
          label={__('This cell', 'quoin')}
          value={current.tag === 'th' ? scope : 'data'}
          options={[
            { value: 'data', label: __('Holds data', 'quoin') },
            { value: 'col', label: __('Names its column', 'quoin') },
            { value: 'row', label: __('Names its row', 'quoin') },
          ]}
          onChange={setKind}
        />
      )}
    </PanelBody>
  );
}
