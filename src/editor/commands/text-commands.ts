import { hasFocusWithin } from '../../a11y/active-element.js';
import { __, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { EditorController } from '../controller.js';
import type { EditorState } from '../state/editor-state.js';
import { canIndent, canOutdent, getLevel, indentItems, outdentItems } from '../state/list-edits.js';
import { canMove, canRemove } from '../state/rules.js';
import { getSelectedBlocks } from '../state/selection.js';
import { LIST_ITEM } from '../state/text-blocks.js';
import type { Command } from './command.js';

const selectedItems = (state: EditorState) =>
  getSelectedBlocks(state)
    .filter(({ name }) => name === LIST_ITEM)
    .map(({ clientId }) => clientId);

/** Anywhere else, Tab has to leave the canvas. */
function isAtStartOfText({ state: { selection }, view, ui }: EditorController): boolean {
  const element = view.fieldOf(selection?.start)?.handle.element;
  const isCaret = selection?.start.clientId === selection?.end.clientId && selection?.end.offset === 0;
  return isCaret && !ui.get().isSelecting && Boolean(element && hasFocusWithin(element));
}

function changeLevel(isPossible: typeof canIndent, plan: typeof indentItems, whyNot: string) {
  return {
    group: 'text',
    scope: 'block',
    // The toolbar asks at each keystroke, so the edit itself is not tried.
    isEnabled({ state }) {
      const items = selectedItems(state);
      return isPossible(state, items) && items.every((id) => canMove(state, id) && canRemove(state, id));
    },
    run: (editor) => void editor.edit(plan(editor.state, selectedItems(editor.state))),
    explain({ state, post }) {
      const items = selectedItems(state);
      if (isPossible(state, items)) post.dispatch(plan(state, items));
      else if (items.length > 0) speak(whyNot);
    },
    announcement(before, after) {
      if (before.tree === after.tree) return '';
      // translators: %d is how deep a list item is, from 1.
      return sprintf(__('List level %d', 'quoin'), getLevel(after.tree, selectedItems(after)[0] ?? ''));
    },
  } satisfies Partial<Command>;
}

const atStart = (command: Command, own: Pick<Command, 'id' | 'label' | 'keys'>): Command => ({
  ...command,
  ...own,
  isOptional: true,
  isEnabled: (editor) => isAtStartOfText(editor) && command.isEnabled(editor),
});

export function textCommands(): Command[] {
  const indent: Command = {
    id: 'indent',
    label: __('Indent', 'quoin'),
    keys: ['Mod+]'],
    ...changeLevel(canIndent, indentItems, __('The first item of a list cannot be indented.', 'quoin')),
  };
  const outdent: Command = {
    id: 'outdent',
    label: __('Outdent', 'quoin'),
    keys: ['Mod+['],
    ...changeLevel(canOutdent, outdentItems, __('This item is at the top level already.', 'quoin')),
  };
  return [
    indent,
    outdent,
    atStart(indent, {
      id: 'indent-at-start',
      label: __('Indent, at the start of an item', 'quoin'),
      keys: ['Tab'],
    }),
    atStart(outdent, {
      id: 'outdent-at-start',
      label: __('Outdent, at the start of an item', 'quoin'),
      keys: ['Shift+Tab'],
    }),
  ];
}
