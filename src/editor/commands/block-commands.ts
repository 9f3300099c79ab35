import { isApple } from '../../a11y/shortcut.js';
import { __, sprintf } from '../../i18n/index.js';
import { duplicateBlocks, removeBlocks } from '../state/block-edits.js';
import { addBeside } from '../state/block-options.js';
import { isBlank } from '../state/editor-state.js';
import { compactStore } from '../toolbar/docking.js';
import { onSelectedBlocks, type Command } from './command.js';
import { nameSelected } from './name-run.js';

/** `late` are those that come with the tools, and stand among these. */
export const blockCommands = (late: Command[] = []): Command[] => [
  {
    id: 'duplicate',
    label: __('Duplicate', 'quoin'),
    group: 'block',
    keys: ['Mod+Shift+D'],
    ...onSelectedBlocks(duplicateBlocks),
    // translators: %s is a block's title.
    announcement: (before) => sprintf(__('%s duplicated.', 'quoin'), nameSelected(before)),
  },
  {
    id: 'insert-before',
    label: __('Insert before', 'quoin'),
    group: 'block',
    keys: ['Mod+Alt+T'],
    wholeBlockKeys: ['Shift+Enter'],
    ...onSelectedBlocks((state, ids) => addBeside(state, ids, 'before')),
  },
  {
    id: 'insert-after',
    label: __('Insert after', 'quoin'),
    group: 'block',
    keys: ['Mod+Alt+Y'],
    wholeBlockKeys: ['Enter'],
    ...onSelectedBlocks((state, ids) => addBeside(state, ids, 'after')),
  },
  ...late,
  {
    id: 'remove',
    label: __('Remove block', 'quoin'),
    group: 'block',
    // On a Mac, Option and Shift with a letter types a character.
    keys: [isApple() ? 'Ctrl+Alt+Z' : 'Alt+Shift+Z'],
    wholeBlockKeys: ['Backspace', 'Delete'],
    ...onSelectedBlocks((state, ids) => (isBlank(state) ? undefined : removeBlocks(state, ids))),
    // translators: %s is a block's title.
    announcement: (before) => sprintf(__('%s removed.', 'quoin'), nameSelected(before)),
  },
  {
    id: 'toggle-fixed-toolbar',
    label: __('Fixed block toolbar', 'quoin'),
    group: 'editor',
    scope: 'editor',
    keys: [],
    isEnabled: (editor) => !compactStore(editor).get(),
    isActive: (editor) => editor.preferences.get().hasFixedToolbar || compactStore(editor).get(),
    run: (editor) => editor.prefer({ hasFixedToolbar: !editor.preferences.get().hasFixedToolbar }),
  },
];
