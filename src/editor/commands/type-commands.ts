import type { BlockType } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import { insertAtSelection } from '../state/block-edits.js';
import { getSelectedBlock, type EditorState } from '../state/editor-state.js';
import { textAttributeOf, textOf } from '../state/text-blocks.js';
import { convertBlock } from '../state/text-edits.js';
import type { Command } from './command.js';

export const insertCommandId = (name: string) => `insert:${name}`;
export const convertCommandId = (name: string) => `convert:${name}`;

function commandsFor({ registry }: EditorState, type: BlockType): Command[] {
  const { name } = type;
  const label = getBlockTitle(registry, name);
  const shared = { label, icon: getBlockIcon(registry, name), keys: [] };
  const insert: Command = {
    ...shared,
    id: insertCommandId(name),
    scope: 'editor',
    isEnabled: () => type.supports.inserter !== false,
    run: (editor) => editor.edit(insertAtSelection(editor.state, registry.createBlock(name))),
    // translators: %s is a block's title.
    announcement: () => sprintf(__('%s added.', 'quoin'), label),
  };
  const convert: Command = {
    ...shared,
    id: convertCommandId(name),
    scope: 'block',
    isEnabled({ state }) {
      const block = getSelectedBlock(state);
      return block !== undefined && textOf(registry, block) !== undefined;
    },
    isActive: ({ state }) => getSelectedBlock(state)?.name === name,
    run(editor) {
      const { state } = editor;
      if (state.selection) editor.edit(convertBlock(state, state.selection.start.clientId, name));
    },
    // translators: %s is a block's title.
    announcement: (before, after) =>
      before.tree === after.tree ? '' : sprintf(__('Changed to %s.', 'quoin'), label),
  };
  return textAttributeOf(type) ? [insert, convert] : [insert];
}

/** For each block type, a command that inserts it and, for a text block, one that turns other text into it. */
export const typeCommands = (state: EditorState): Command[] =>
  state.registry.getBlockTypes().flatMap((type) => commandsFor(state, type));
