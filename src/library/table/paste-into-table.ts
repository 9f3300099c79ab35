import type { ClipboardEvent } from 'react';
import type { EditorController } from '../../editor/controller.js';
import { isFetching } from '../../editor/on-demand.js';
import { reportFailure } from '../../editor/paste/clip.js';
import { findWayBack } from '../../editor/paste/last-copy.js';
import { _n, sprintf } from '../../i18n/index.js';
import { isFieldCopy } from '../../rich-text/clipboard.js';
import { changeTable } from './change-table.js';
import { locate, toAddress, type Table } from './grid.js';
import { fillCells, readSheet } from './paste-cells.js';

/** Takes a paste in a cell, if it is of several cells. */
export function pasteIntoTable(
  editor: EditorController,
  clientId: string,
  table: Table,
  event: ClipboardEvent,
): void {
  const text = (event.target as Element).closest('.quoin-rich-text');
  const at = toAddress((text && editor.view.fieldAt(text)?.identifier) ?? undefined);
  const from = at && locate(table, at);
  editor.syncSelection();
  const { state } = editor;
  const leavesTable = state.selection?.start.clientId !== state.selection?.end.clientId;
  if (!from || leavesTable || isFetching() || state.isReadOnly) return;
  const data = event.clipboardData;
  try {
    const clip = { html: data.getData('text/html'), text: data.getData('text/plain'), files: [] };
    const isOwn = isFieldCopy(clip.html) || findWayBack(state, clip.html);
    const sheet = isOwn ? undefined : readSheet(state.registry, clip);
    if (!sheet) return;
    const count = sheet.flat().length;
    // translators: %d is a number of cells.
    const message = sprintf(_n('%d cell pasted.', '%d cells pasted.', count, 'quoin'), count);
    changeTable(editor, clientId, fillCells(table, from, sheet), { goTo: from, message });
  } catch (error) {
    reportFailure(editor, error);
  }
  event.preventDefault();
  event.stopPropagation();
}
