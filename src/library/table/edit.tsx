'use client';
import { useCallback, type ClipboardEvent, type MouseEvent } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useBlockState, useEditor } from '../../editor/context.js';
import { tools } from '../../editor/deferred/parts.js';
import { BlockControls, InspectorControls, useBlockProps } from '../../editor/index.js';
import { reportFailure } from '../../editor/paste/clip.js';
import { END } from '../../editor/state/selection.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Caption } from '../caption.js';
import { deferred } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { useCellNames } from './cell-names.js';
import { changeTable, readTable } from './change-table.js';
import { hasCells, locate, SECTIONS, toAddress, type Address, type Table } from './grid.js';
import { fillCells, readSheet } from './paste-cells.js';
import { getTableProps, SECTION_TAGS, type TableAttributes } from './save.js';
import { StartForm } from './start-form.js';
import { setContent } from './table-edits.js';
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

  function handlePaste(event: ClipboardEvent) {
    const text = (event.target as Element).closest('.quoin-rich-text');
    const at = toAddress((text && view.fieldAt(text)?.identifier) ?? undefined);
    const from = at && locate(attributes, at);
    // Until this has arrived the canvas holds a paste, and then sends it again.
    const readHtml = tools.store.get()?.readHtml;
    if (!from || !readHtml || editor.state.isReadOnly) return;
    const data = event.clipboardData;
    try {
      const clip = { html: data.getData('text/html'), text: data.getData('text/plain'), files: [] };
      const sheet = readSheet(editor.state.registry, clip, readHtml);
      if (!sheet) return;
      const count = sheet.flat().length;
      // translators: %d is a number of cells.
      const message = sprintf(_n('%d cell pasted.', '%d cells pasted.', count, 'quoin'), count);
      changeTable(editor, clientId, fillCells(attributes, from, sheet), { goTo: from, message });
    } catch (error) {
      reportFailure(editor, error);
    }
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears its cells' events.
    <table
      {...safeProps(getTableProps(attributes))}
      onMouseDown={handleMouseDown}
      onPasteCapture={handlePaste}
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

  const controls = { clientId, table: attributes, at: toAddress(field) };
  return (
    <figure {...blockProps}>
      <Cells {...props} field={field} />
      <BlockControls group="block">
        <TableToolbar {...controls} />
      </BlockControls>
      <Caption
        label={__('Table caption', 'quoin')}
        value={attributes.caption}
        isSelected={isSelected}
        onChange={(caption) => setAttributes({ caption })}
      />
      <InspectorControls>
        <TableSettings {...controls} onFixedLayout={(hasFixedLayout) => setAttributes({ hasFixedLayout })} />
      </InspectorControls>
    </figure>
  );
}
