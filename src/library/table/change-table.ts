import type { EditorController } from '../../editor/controller.js';
import { setAttributes } from '../../editor/state/block-edits.js';
import { caretIn, END } from '../../editor/state/selection.js';
import { getBlock } from '../../editor/state/tree.js';
import { speak } from '../../index.js';
import { cellNear, locate, toAddress, toField, type Placed, type Table } from './grid.js';

/** The table as it is now, which a callback that outlives its render needs. */
export const readTable = ({ state }: EditorController, clientId: string) =>
  getBlock(state.tree, clientId)?.attributes as Table | undefined;

interface ChangeOptions {
  /** The place in the new grid that the caret goes to, with focus. Default: both stay, as far as they can. */
  goTo?: Pick<Placed, 'section' | 'row' | 'column'>;
  message?: string;
}

/** Gives a block new rows, as one undo step. */
export function changeTable(
  editor: EditorController,
  clientId: string,
  table: Table,
  { goTo, message }: ChangeOptions = {},
): void {
  const { head, body, foot } = table;
  const edit = setAttributes(editor.state, clientId, { head, body, foot });
  if (!edit) return;
  const start = editor.state.selection?.start;
  const at = start?.clientId === clientId ? toAddress(start.field) : undefined;
  const place = goTo ?? (at && !locate(table, at) ? { ...at, column: at.index } : undefined);
  const cell = place && cellNear(table, place.section, place.row, place.column);
  const step = { steps: edit.steps, selection: cell && caretIn(clientId, END, toField(cell)) };
  if ((goTo ? editor.edit(step) : editor.post.dispatch(step)) && message) speak(message);
}
