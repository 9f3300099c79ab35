import { __ } from '../../i18n/index.js';
import { replaceWithReference } from '../stored/make-reusable.js';
import { onSelectedBlocks, showsBlocks, type Command } from './command.js';

export function storedCommands(): Command[] {
  const { isEnabled } = onSelectedBlocks(replaceWithReference);
  return [
    {
      id: 'create-reusable',
      label: __('Create reusable block…', 'quoin'),
      group: 'block',
      scope: 'block',
      keys: [],
      isEnabled: (editor) =>
        editor.settings.get().storage !== undefined && showsBlocks(editor) && isEnabled(editor),
      needsTools: true,
      run: (editor) => editor.setUi({ dialog: 'create-reusable' }),
    },
  ];
}
