import { Plus } from 'lucide-react';
import { __ } from '../../i18n/index.js';
import { getObjectTypes } from '../../rich-text/object-types.js';
import type { EditorController } from '../controller.js';
import { addItem } from '../inserter/add-item.js';
import { findInlineField } from '../inserter/inline-place.js';
import { listItems } from '../inserter/items.js';
import { findInsertionPlace } from '../state/block-edits.js';
import { showsBlocks, type Command } from './command.js';

const insertion = { group: 'insert', keys: [], scope: 'editor' } as const;

export const inserterCommands = ({ state: { registry } }: EditorController): Command[] => [
  {
    id: 'toggle-inserter',
    needsTools: true,
    label: __('Add block', 'quoin'),
    icon: Plus,
    keys: [],
    scope: 'editor',
    group: 'editor',
    isEnabled: (editor) => showsBlocks(editor) && editor.has('inserter'),
    run(editor) {
      editor.syncSelection();
      editor.setUi({ isInserterOpen: !editor.ui.get().isInserterOpen });
    },
  },
  ...listItems(registry).map((item): Command => ({
    ...insertion,
    id: `insert:${item.id}`,
    label: item.title,
    icon: item.icon,
    isEnabled: (editor) =>
      showsBlocks(editor) && findInsertionPlace(editor.state, item.type.name) !== undefined,
    run: (editor) => addItem(editor, item),
  })),
  ...getObjectTypes().map((type): Command => ({
    ...insertion,
    id: `insert-inline:${type.name}`,
    label: type.title,
    icon: type.icon,
    isEnabled: (editor) => findInlineField(editor)?.getObjects().includes(type) ?? false,
    run: (editor) => findInlineField(editor)?.addObject(type.name),
  })),
];
