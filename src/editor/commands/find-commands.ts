import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { tools } from '../deferred/parts.js';
import { showsBlocks, type Command } from './command.js';

export const findCommands = ({ state }: EditorController): Command[] => [
  {
    id: 'find',
    label: state.isReadOnly ? __('Find', 'quoin') : __('Find and replace', 'quoin'),
    // Mod+F stays the browser's, which finds every block as well.
    keys: ['Mod+Shift+F'],
    group: 'editor',
    scope: 'editor',
    isSafe: true,
    isEnabled: (editor) => editor.has('frame') && showsBlocks(editor),
    needsTools: true,
    run: (editor) => tools.store.get()?.getFinder(editor).open(),
  },
];
