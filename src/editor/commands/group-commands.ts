import { __, sprintf } from '../../i18n/index.js';
import type { Edit } from '../state/block-edits.js';
import { isLockable } from '../state/block-options.js';
import type { EditorState } from '../state/editor-state.js';
import { groupBlocks, ungroupBlock } from '../state/regroup.js';
import { getSelectedBlocks, wholeBlock } from '../state/selection.js';
import { onSelectedBlocks, showsBlocks, type Command } from './command.js';
import { LATE_KEYS } from './late-keys.js';
import { replaceAndTell } from './left-behind.js';
import { nameSelected } from './name-run.js';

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

export const groupCommands = (): Command[] => [
  {
    id: 'group',
    label: __('Group', 'quoin'),
    group: 'block',
    keys: LATE_KEYS.group,
    ...onSelectedBlocks(guarded(groupBlocks)),
    // translators: %s is a block's title, or a number of blocks.
    announcement: (before) => sprintf(__('%s grouped.', 'quoin'), nameSelected(before)),
  },
  {
    id: 'ungroup',
    label: __('Ungroup', 'quoin'),
    group: 'block',
    keys: LATE_KEYS.ungroup,
    ...onSelectedBlocks(guarded(ungroupBlock), replaceAndTell),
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
];
