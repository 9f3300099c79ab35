import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import { tools } from '../deferred/parts.js';
import { openWhenLoaded } from '../on-demand.js';
import { blockCommands } from './block-commands.js';
import { checkCommands } from './check-commands.js';
import type { Command, LateCommands } from './command.js';
import { editorCommands } from './editor-commands.js';
import { findCommands } from './find-commands.js';
import { formatCommands } from './format-commands.js';
import { inserterCommands } from './inserter-commands.js';
import { navigationCommands } from './navigation-commands.js';
import { addedCommandsOf, withAddedCommands } from './plugin-commands.js';
import { saveCommands } from './save-commands.js';
import { selectionCommands } from './selection-commands.js';
import { textCommands } from './text-commands.js';
import { viewCommands } from './view-commands.js';

let included: LateCommands | undefined;

/** For the hooks, which must find every command at once, and so bring the late ones with them. */
export function includeCommands(commands: LateCommands): void {
  included = commands;
}

export const getLateCommands = () => included ?? tools.store.get()?.lateCommands;

const sources: ((editor: EditorController) => Command[])[] = [
  saveCommands,
  editorCommands,
  viewCommands,
  navigationCommands,
  findCommands,
  selectionCommands,
  textCommands,
  formatCommands,
  (editor) => getLateCommands()?.moves(editor) ?? [],
  (editor) => blockCommands(getLateCommands()?.groups(editor)),
  (editor) => getLateCommands()?.others(editor) ?? [],
  inserterCommands,
  checkCommands,
];

/** Translations, formats and block types can all change, so a table is kept only until the running script ends. */
const tables = new WeakMap<
  EditorController,
  { keys: object; types: object; added: object; code?: object; commands: Command[] }
>();

/** Every command of an editor, with the keys that are in force. */
export function getCommands(editor: EditorController): readonly Command[] {
  const { keys } = editor.preferences.get();
  const types = editor.state.registry.getBlockTypes();
  const added = addedCommandsOf(editor).get();
  const code = tools.store.get() ?? included;
  const kept = tables.get(editor);
  if (kept?.keys === keys && kept.types === types && kept.added === added && kept.code === code)
    return kept.commands;
  const own = sources
    .flatMap((source) => source(editor))
    .map((command) => ({
      ...command,
      icon: command.icon ?? tools.store.get()?.commandIcons[command.id],
      defaultKeys: command.keys,
      keys: (Object.hasOwn(keys, command.id) && keys[command.id]) || command.keys,
      isEnabled: () => (command.isSafe || !editor.state.isReadOnly) && command.isEnabled(editor),
    }));
  const commands = withAddedCommands(editor, own);
  tables.set(editor, { keys, types, added, code, commands });
  queueMicrotask(() => tables.delete(editor));
  return commands;
}

export function getCommand(editor: EditorController, id: string): Command {
  const command = getCommands(editor).find((one) => one.id === id);
  if (!command) throw new Error(`The editor has no command "${id}".`);
  return command;
}

/** Runs a command, or the one with this id, if it is enabled, and announces it. */
export function runCommand(editor: EditorController, commandOrId: Command | string): void {
  const command = typeof commandOrId === 'string' ? getCommand(editor, commandOrId) : commandOrId;
  if (!command.isEnabled(editor)) return command.explain?.(editor);
  if (command.needsTools && !tools.store.get())
    return openWhenLoaded(editor, tools, () => runCommand(editor, command));
  const before = editor.state;
  command.run(editor);
  speak(command.announcement?.(before, editor.state) ?? '');
}
