'use client';
import { memo } from 'react';
import { useEditor } from '../../editor/context.js';
import { __ } from '../../i18n/index.js';
import { PanelBody, SelectControl, ToggleControl } from '../../index.js';
import { changeTable, readTable } from './change-table.js';
import { toAddress, toField, type Address, type Table } from './grid.js';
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
  setAttributes: (attributes: Partial<TableAttributes>) => void;
}

/** The panel is given only what it shows, so that typing in a cell does not render it. */
export function TableSettings({ table, at, ...rest }: Props) {
  const current = at && table[at.section][at.row]?.cells[at.index];
  const scope = current?.scope?.replace('group', '') ?? (at?.section === 'head' ? 'col' : 'row');
  return (
    <Panel
      {...rest}
      hasHead={table.head.length > 0}
      hasFoot={table.foot.length > 0}
      hasNamedRows={hasRowHeaders(table)}
      hasFixedLayout={table.hasFixedLayout}
      field={at && toField(at)}
      kind={current && (current.tag === 'th' ? scope : 'data')}
    />
  );
}

interface PanelProps
  extends Pick<Props, 'clientId' | 'setAttributes'>, Pick<TableAttributes, 'hasFixedLayout'> {
  hasHead: boolean;
  hasFoot: boolean;
  hasNamedRows: boolean;
  /** The cell with the caret, and what it does. */
  field: string | undefined;
  kind: string | undefined;
}

const Panel = /* @__PURE__ */ memo(function Panel({
  clientId,
  setAttributes,
  field,
  kind,
  ...shown
}: PanelProps) {
  const editor = useEditor();
  function change(edit: (table: Table) => Table) {
    const table = readTable(editor, clientId);
    if (table) changeTable(editor, clientId, edit(table));
  }
  const toggle = (section: 'head' | 'foot') => (isOn: boolean) =>
    change((table) => (isOn ? insertRow(table, section, 0) : removeSection(table, section)));

  const at = toAddress(field);
  const setKind = (chosen: string) =>
    change((table) =>
      mapCells(table, ({ section, row, index, cell }) => {
        if (section !== at?.section || row !== at.row || index !== at.index) return cell;
        return chosen === 'data' ? asData(cell) : asHeader(cell, chosen);
      }),
    );

  return (
    <PanelBody title={__('Table', 'quoin')}>
      <ToggleControl label={__('Header row', 'quoin')} checked={shown.hasHead} onChange={toggle('head')} />
      <ToggleControl
        label={__('Row headers', 'quoin')}
        help={__('The first cell of each row names it.', 'quoin')}
        checked={shown.hasNamedRows}
        onChange={(isOn) => change((table) => setRowHeaders(table, isOn))}
      />
      <ToggleControl label={__('Footer row', 'quoin')} checked={shown.hasFoot} onChange={toggle('foot')} />
      <ToggleControl
        label={__('Equal column widths', 'quoin')}
        checked={shown.hasFixedLayout}
        onChange={(hasFixedLayout) => setAttributes({ hasFixedLayout })}
      />
      {kind !== undefined && (
        <SelectControl
          label={__('This cell', 'quoin')}
          value={kind}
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
});
