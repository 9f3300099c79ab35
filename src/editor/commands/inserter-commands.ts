import { Plus } from 'lucide-react';
import { __, sprintf } from '../../i18n/index.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import type { EditorController } from '../controller.js';
import { findInsertionPlace, insertAtSelection } from '../state/block-edits.js';
import { showsBlocks, type Command } from './command.js';

export const insertCommandId = (name: string) => `insert:${name}`;

export const inserterCommands = ({ state: { registry } }: EditorController): Command[] => [
  {
    id: 'toggle-inserter',
    label: __('Add block', 'quoin'),
    icon: Plus,
    keys: [],
    scope: 'editor',
    group: 'editor',
    isEnabled: showsBlocks,
    run: (editor) => editor.setUi({ isInserterOpen: !editor.ui.get().isInserterOpen }),
  },
  ...registry.getBlockTypes().map(({ name, supports }): Command => {
    const label = getBlockTitle(registry, name);
    return {
      id: insertCommandId(name),
      label,
      icon: getBlockIcon(registry, name),
      group: 'insert',
      keys: [],
      scope: 'editor',
      isEnabled: ({ state }) => supports.inserter !== false && findInsertionPlace(state, name) !== undefined,
      run: (editor) => void editor.edit(insertAtSelection(editor.state, registry.createBlock(name))),
      // translators: %s is a block's title.
      announcement: () => sprintf(__('%s added.', 'quoin'), label),
    };
  }),
];
