'use client';
import { useCallback, type MouseEvent } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useBlockState, useEditor } from '../../editor/context.js';
import { BlockControls, InspectorControls, useBlockProps } from '../../editor/index.js';
import { END } from '../../editor/state/selection.js';
import { __ } from '../../i18n/index.js';
import { Caption } from '../caption.js';
import { controls, deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { setContent } from './cell-edits.js';
import { useCellNames } from './cell-names.js';
import { changeTable, readTable } from './change-table.js';
import { hasCells, SECTIONS, toAddress, type Address, type Table } from './grid.js';
import { getTableProps, SECTION_TAGS, type TableAttributes } from './save.js';
import { StartForm } from './start-form.js';
import { TableRow } from './table-row.js';

const TableSettings = /* @__PURE__ */ deferred('TableSettings');
const TableToolbar = /* @__PURE__ */ deferred('TableToolbar');

type Props = BlockEditProps<TableAttributes>;

function Cells({ attributes, setAttributes, clientId, field }: Props & { field: string | undefined }) {
  const editor = useEditor();
  const { view } = editor;
  const names = useCellNames(attributes, field);
  const current = toAddress(field);

  const handleChange = useCallback(
    (address: Address, content: string) => {
      const table = readTable(editor, clientId);
      if (table) setAttributes(setContent(table, address, content));
    },
    [editor, clientId, setAttributes],
  );

  /** A field is smaller than its cell, and a press beside it is meant for it. */
  function handleMouseDown(event: MouseEvent) {
    const target = event.target as Element;
    const text = target.matches('td, th') && target.firstElementChild;
    if (!text || event.defaultPrevented) return;
    event.preventDefault();
    view.fieldAt(text)?.handle.focus({ start: END });
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears its cells' events.
    <table
      {...safeProps(getTableProps(attributes))}
      onMouseDown={handleMouseDown}
      // Until the controls have arrived the canvas holds a paste, and then sends it again.
      onPasteCapture={(event) => controls.store.get()?.pasteIntoTable(editor, clientId, attributes, event)}
    >
      {SECTIONS.filter((section) => attributes[section].length > 0).map((section) => {
        const Tag = SECTION_TAGS[section];
        return (
          <Tag key={section}>
            {attributes[section].map(({ cells }, row) => (
              <TableRow
                key={row}
                {...{ section, row, cells }}
                names={names[section][row]}
                current={current?.section === section && current.row === row ? current.index : undefined}
                onChange={handleChange}
              />
            ))}
          </Tag>
        );
      })}
    </table>
  );
}

export function TableEdit(props: Props) {
  const { attributes, setAttributes, clientId, isSelected } = props;
  const editor = useEditor();
  const blockProps = useBlockProps();
  const field = useBlockState(clientId, ({ selection }) =>
    selection?.start.clientId === clientId ? selection.start.field : undefined,
  );

  const create = (table: Table) =>
    changeTable(editor, clientId, table, { goTo: { section: 'head', row: 0, column: 0 } });

  if (!hasCells(attributes)) {
    return (
      <figure {...blockProps}>
        <StartForm onCreate={create} />
      </figure>
    );
  }

  const shared = { clientId, table: attributes, at: toAddress(field) };
  return (
    <figure {...blockProps}>
      <Cells {...props} field={field} />
      <BlockControls group="block">
        <TableToolbar {...shared} />
      </BlockControls>
      <Caption
        label={__('Table caption', 'quoin')}
        value={attributes.caption}
        isSelected={isSelected}
        onChange={(caption) => setAttributes({ caption })}
      />
      <InspectorControls>
        <TableSettings {...shared} setAttributes={setAttributes} />
      </InspectorControls>
    </figure>
  );
}
