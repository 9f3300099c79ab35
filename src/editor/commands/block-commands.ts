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
import { getBlockTitle } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import { moveBlock, removeBlock, type Edit } from '../state/block-edits.js';
import { getSelectedBlock, isBlank, type EditorState } from '../state/editor-state.js';
import { wholeBlock } from '../state/selection.js';
import { addParagraph } from '../state/text-edits.js';
import { getChildren } from '../state/tree.js';
import type { Command } from './command.js';

/** A command that edits the selected block, and is enabled whenever there is an edit to make. */
function onSelectedBlock(
  plan: (state: EditorState, clientId: string) => Edit,
  carryOut = (editor: EditorController, edit: Edit) => editor.edit(edit),
): Pick<Command, 'scope' | 'isEnabled' | 'run'> {
  const editFor = ({ state }: EditorController) =>
    state.selection ? plan(state, state.selection.start.clientId) : undefined;
  return {
    scope: 'block',
    isEnabled: (editor) => editFor(editor) !== undefined,
    run: (editor) => carryOut(editor, editFor(editor)),
  };
}

/** Focus stays on a mover button, so that it can be pressed again. */
function move(editor: EditorController, edit: Edit) {
  editor.post.dispatch(edit);
  editor.revealSelection();
}

const selectedTitle = (state: EditorState) =>
  getBlockTitle(state.registry, getSelectedBlock(state)?.name ?? '');

function announceMove(template: string, state: EditorState): string {
  const { parent = null, index = 0 } = state.tree.places.get(state.selection?.start.clientId ?? '') ?? {};
  return sprintf(template, selectedTitle(state), index + 1, getChildren(state.tree, parent).length);
}

export const blockCommands = (): Command[] => [
  {
    id: 'move-up',
    label: __('Move up', 'quoin'),
    icon: ArrowUp,
    keys: ['Mod+Alt+Shift+T'],
    ...onSelectedBlock((state, clientId) => moveBlock(state, clientId, -1), move),
    // translators: 1 is a block's title, 2 its new position and 3 the number of blocks.
    announcement: (_before, after) =>
      announceMove(__('%1$s moved up to position %2$d of %3$d.', 'quoin'), after),
  },
  {
    id: 'move-down',
    label: __('Move down', 'quoin'),
    icon: ArrowDown,
    keys: ['Mod+Alt+Shift+Y'],
    ...onSelectedBlock((state, clientId) => moveBlock(state, clientId, 1), move),
    // translators: 1 is a block's title, 2 its new position and 3 the number of blocks.
    announcement: (_before, after) =>
      announceMove(__('%1$s moved down to position %2$d of %3$d.', 'quoin'), after),
  },
  {
    id: 'insert-before',
    label: __('Add paragraph before', 'quoin'),
    icon: BetweenHorizontalStart,
    keys: ['Mod+Alt+T'],
    wholeBlockKeys: ['Shift+Enter'],
    ...onSelectedBlock((state, clientId) => addParagraph(state, clientId, 'before')),
  },
  {
    id: 'insert-after',
    label: __('Add paragraph after', 'quoin'),
    icon: BetweenHorizontalEnd,
    keys: ['Mod+Alt+Y'],
    wholeBlockKeys: ['Enter'],
    ...onSelectedBlock((state, clientId) => addParagraph(state, clientId, 'after')),
  },
  {
    id: 'select-parent',
    label: __('Select parent block', 'quoin'),
    icon: CornerLeftUp,
    keys: [],
    ...onSelectedBlock(({ tree }, clientId) => {
      const parent = tree.places.get(clientId)?.parent;
      return parent ? { steps: [], selection: wholeBlock(parent) } : undefined;
    }),
  },
  {
    id: 'remove',
    label: __('Remove block', 'quoin'),
    icon: Trash2,
    // On a Mac, Option and Shift with a letter types a character.
    keys: [isApple() ? 'Ctrl+Alt+Z' : 'Alt+Shift+Z'],
    wholeBlockKeys: ['Backspace', 'Delete'],
    ...onSelectedBlock((state, clientId) => (isBlank(state) ? undefined : removeBlock(state, clientId))),
    // translators: %s is a block's title.
    announcement: (before) => sprintf(__('%s removed.', 'quoin'), selectedTitle(before)),
  },
];
