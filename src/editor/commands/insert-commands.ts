import { getObjectTypes } from '../../rich-text/object-types.js';
import type { EditorController } from '../controller.js';
import { addItem } from '../inserter/add-item.js';
import { findInlineField } from '../inserter/inline-place.js';
import { keywordsOf } from '../inserter/item-details.js';
import { listItems } from '../inserter/items.js';
import { findInsertionPlace } from '../state/block-edits.js';
import { showsBlocks, type Command } from './command.js';

const insertion = { group: 'insert', keys: [], scope: 'editor' } as const;

/** A command for each thing that the inserter offers. */
export const insertCommands = ({ state: { registry } }: EditorController): Command[] => [
  ...listItems(registry).map((item): Command => ({
    ...insertion,
    id: `insert:${item.id}`,
    label: item.title,
    icon: item.icon,
    keywords: keywordsOf(item),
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
