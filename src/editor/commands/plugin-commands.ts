import { onePer } from '../../blocks/get-or-make.js';
import type { EditorController } from '../controller.js';
import { holds } from '../keys/holds.js';
import { createStore, type Store } from '../state/store.js';
import type { Command } from './command.js';

/** The commands that `useCommand` has added, oldest first. Several may have one id, as the copies of a block do. */
export const addedCommandsOf = /* @__PURE__ */ onePer<EditorController, Store<readonly Command[]>>(() =>
  createStore<readonly Command[]>([]),
);

/** The command that has a shortcut by default, if any has. */
export const findHolder = (commands: readonly Command[], key: string) =>
  commands.find(({ defaultKeys, wholeBlockKeys }) => holds(defaultKeys, key) || holds(wholeBlockKeys, key));

/**
 * The table's own commands, and after them the added ones with the keys that are left to them. A default gives way
 * to an earlier command's default, and to any key that the user has chosen.
 */
export function withAddedCommands(editor: EditorController, own: readonly Command[]): Command[] {
  const stored = new Map(Object.entries(editor.preferences.get().keys));
  const added = addedCommandsOf(editor).get();
  const ids = new Set(added.map(({ id }) => id));
  const chosen = [...ids].flatMap((id) => stored.get(id) ?? []);
  const table = [...own];
  for (const id of ids) {
    const copies = added.filter((command) => command.id === id);
    const findEnabled = () =>
      copies.findLast((copy) => (copy.isSafe || !editor.state.isReadOnly) && copy.isEnabled(editor));
    const command = findEnabled() ?? copies[0];
    if (!command) continue;
    const defaultKeys = command.keys.filter((key) => !findHolder(table, key));
    const wanted = stored.get(id) ?? defaultKeys.filter((key) => !holds(chosen, key));
    table.push({
      ...command,
      defaultKeys,
      keys: wanted.filter((key) => !table.some((other) => holds(other.keys, key))),
      isEnabled: () => findEnabled() !== undefined,
      run: () => findEnabled()?.run(editor),
    });
  }
  return table;
}
