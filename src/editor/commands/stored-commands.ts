import { __ } from '../../i18n/index.js';
import { showVersions } from '../saving/show-versions.js';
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
    {
      id: 'replaced-versions',
      label: __('Replaced versions…', 'quoin'),
      group: 'editor',
      scope: 'editor',
      keys: [],
      isSafe: true,
      isEnabled: (editor) => editor.settings.get().storage !== undefined,
      needsTools: true,
      run: showVersions,
    },
  ];
}
