import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { savingOf } from '../saving/saving.js';
import type { Command } from './command.js';

/** An editor that does not save has no such command, and leaves its keys to the host. */
export function saveCommands(editor: EditorController): Command[] {
  const saving = savingOf(editor);
  if (saving.store.get().status === 'off') return [];
  return [
    {
      id: 'save',
      label: __('Save', 'quoin'),
      keys: ['Mod+S'],
      group: 'editor',
      scope: 'editor',
      isEnabled: () => saving.canSave,
      run: () => void saving.save(),
    },
  ];
}
