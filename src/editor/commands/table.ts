import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import { blockCommands } from './block-commands.js';
import type { Command } from './command.js';
import { editorCommands } from './editor-commands.js';
import { formatCommands } from './format-commands.js';
import { typeCommands } from './type-commands.js';

/** Every command of an editor. It is made afresh, since translations, formats and block types can all change. */
export function getCommands({ state }: EditorController): Command[] {
  return [...editorCommands(), ...blockCommands(), ...formatCommands(), ...typeCommands(state)];
}

export function getCommand(editor: EditorController, id: string): Command {
  const command = getCommands(editor).find((one) => one.id === id);
  if (!command) throw new Error(`The editor has no command "${id}".`);
  return command;
}

/** Runs a command if it is enabled, and announces it. */
export function runCommand(editor: EditorController, command: Command): void {
  if (!command.isEnabled(editor)) return;
  const before = editor.state;
  command.run(editor);
  speak(command.announcement?.(before, editor.state) ?? '');
}
