import type { BlockType } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import { getSelectedBlock, type EditorState } from '../state/editor-state.js';
import { textAttributeOf, textOf } from '../state/text-blocks.js';
import { convertBlock } from '../state/text-edits.js';
import type { Command } from './command.js';

export const convertCommandId = (name: string) => `convert:${name}`;

function commandsFor({ registry }: EditorState, type: BlockType): Command[] {
  const { name } = type;
  const label = getBlockTitle(registry, name);
  const shared = { label, icon: getBlockIcon(registry, name), keys: [] };
  const convert: Command = {
    ...shared,
    id: convertCommandId(name),
    group: 'block',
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
  return textAttributeOf(type) ? [convert] : [];
}

/** For each text block, a command that turns other text into it. */
export const typeCommands = ({ state }: EditorController): Command[] =>
  state.registry.getBlockTypes().flatMap((type) => commandsFor(state, type));
