import type { KeyboardEvent } from 'react';
import { matchesShortcut } from '../../index.js';
import { getCommands, runCommand } from '../commands/table.js';
import type { EditorController } from '../controller.js';
import { savingOf } from './saving.js';

export const findSaveCommand = (editor: EditorController) =>
  getCommands(editor).find(({ id }) => id === 'save');

/** Other shortcuts stop at a popover or a dialog. This one must not, or the browser would offer to save the page. */
export function runSaveShortcut(editor: EditorController, event: KeyboardEvent): void {
  const isTypedCharacter = event.key?.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
  if (event.defaultPrevented || isTypedCharacter || savingOf(editor).store.get().status === 'off') return;
  // The help dialog takes any keys while it records a shortcut.
  if ((event.target as Element).closest('[data-stage=recording]')) return;
  const command = findSaveCommand(editor);
  if (!command?.keys.some((key) => matchesShortcut(event, key))) return;
  event.preventDefault();
  if (!event.repeat) runCommand(editor, command);
}
