import {
  BetweenHorizontalEnd,
  BetweenHorizontalStart,
  ArrowDown,
  ArrowUp,
  CornerLeftUp,
  Trash2,
} from 'lucide-react';
import { isApple } from '../../a11y/shortcut.js';
import { __, sprintf } from '../../i18n/index.js';
import { moveBlocks, placeBeyond, removeBlocks } from '../state/block-edits.js';
import { isBlank, type EditorState } from '../state/editor-state.js';
import { getSelectedBlocks, wholeBlock } from '../state/selection.js';
import { addParagraph } from '../state/text-edits.js';
import { onSelectedBlocks, type Command } from './command.js';
import { describeMove, nameRun } from './move.js';

const selectedIds = (state: EditorState) => getSelectedBlocks(state).map(({ clientId }) => clientId);

function mover(offset: 1 | -1): Pick<Command, 'scope' | 'isEnabled' | 'run' | 'announcement'> {
  return {
    ...onSelectedBlocks(
      (state, ids) => {
        const place = placeBeyond(state, ids, offset);
        return place && moveBlocks(state, ids, place);
      },
      // Focus stays on a mover button, so that it can be pressed again.
      (editor, edit) => editor.post.dispatch(edit) && editor.revealSelection(),
    ),
    announcement: (before, after) => describeMove(before, after, selectedIds(before)),
  };
}

export const blockCommands = (): Command[] => [
  {
    id: 'move-up',
    label: __('Move up', 'quoin'),
    group: 'block',
    icon: ArrowUp,
    keys: ['Mod+Alt+Shift+T'],
    ...mover(-1),
  },
  {
    id: 'move-down',
    label: __('Move down', 'quoin'),
    group: 'block',
    icon: ArrowDown,
    keys: ['Mod+Alt+Shift+Y'],
    ...mover(1),
  },
  {
    id: 'insert-before',
    label: __('Add paragraph before', 'quoin'),
    group: 'block',
    icon: BetweenHorizontalStart,
    keys: ['Mod+Alt+T'],
    wholeBlockKeys: ['Shift+Enter'],
    ...onSelectedBlocks((state, ids) => addParagraph(state, ids, 'before')),
  },
  {
    id: 'insert-after',
    label: __('Add paragraph after', 'quoin'),
    group: 'block',
    icon: BetweenHorizontalEnd,
    keys: ['Mod+Alt+Y'],
    wholeBlockKeys: ['Enter'],
    ...onSelectedBlocks((state, ids) => addParagraph(state, ids, 'after')),
  },
  {
    id: 'select-parent',
    label: __('Select parent block', 'quoin'),
    group: 'block',
    icon: CornerLeftUp,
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
    icon: Trash2,
    // On a Mac, Option and Shift with a letter types a character.
    keys: [isApple() ? 'Ctrl+Alt+Z' : 'Alt+Shift+Z'],
    wholeBlockKeys: ['Backspace', 'Delete'],
    ...onSelectedBlocks((state, ids) => (isBlank(state) ? undefined : removeBlocks(state, ids))),
    // translators: %s is a block's title.
    announcement: (before) => sprintf(__('%s removed.', 'quoin'), nameRun(before, selectedIds(before))),
  },
];
