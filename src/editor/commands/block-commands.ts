import { isApple } from '../../a11y/shortcut.js';
import { __, sprintf } from '../../i18n/index.js';
import { duplicateBlocks, removeBlocks, type Edit } from '../state/block-edits.js';
import { addBeside, isLockable } from '../state/block-options.js';
import { isBlank, type EditorState } from '../state/editor-state.js';
import { groupBlocks, ungroupBlock } from '../state/regroup.js';
import { getSelectedBlocks, selectedIds, wholeBlock } from '../state/selection.js';
import { compactStore } from '../toolbar/docking.js';
import { onSelectedBlocks, showsBlocks, type Command } from './command.js';
import { nameRun } from './name-run.js';

const nameSelected = (state: EditorState) => nameRun(state, selectedIds(state));

/** A transform is a block author's code. One that throws leaves its command disabled, and the menu standing. */
const guarded =
  (plan: (state: EditorState, run: readonly string[]) => Edit): typeof plan =>
  (state, run) => {
    try {
      return plan(state, run);
    } catch {
      return undefined;
    }
  };

export const blockCommands = (): Command[] => [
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
  {
    id: 'group',
    label: __('Group', 'quoin'),
    group: 'block',
    keys: ['Mod+G'],
    ...onSelectedBlocks(guarded(groupBlocks)),
    // translators: %s is a block's title, or a number of blocks.
    announcement: (before) => sprintf(__('%s grouped.', 'quoin'), nameSelected(before)),
  },
  {
    id: 'ungroup',
    label: __('Ungroup', 'quoin'),
    group: 'block',
    keys: ['Mod+Shift+G'],
    ...onSelectedBlocks(guarded(ungroupBlock)),
    // translators: %s is a block's title.
    announcement: (before) => sprintf(__('%s ungrouped.', 'quoin'), nameSelected(before)),
  },
  {
    id: 'lock',
    label: __('Lock…', 'quoin'),
    group: 'block',
    scope: 'block',
    keys: [],
    isEnabled: (editor) =>
      showsBlocks(editor) && getSelectedBlocks(editor.state).some((block) => isLockable(editor.state, block)),
    needsTools: true,
    run: (editor) => editor.setUi({ dialog: 'lock' }),
  },
  {
    id: 'select-parent',
    label: __('Select parent block', 'quoin'),
    group: 'block',
    isSafe: true,
    keys: [],
    ...onSelectedBlocks(({ tree }, [clientId = '']) => {
      const parent = tree.places.get(clientId)?.parent;
      return parent ? { steps: [], selection: wholeBlock(parent) } : undefined;
    }),
  },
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
