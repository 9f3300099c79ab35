import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { itemsFor, recentOf } from '../inserter/add-item.js';
import { createItemBlock, keywordsOf, type InserterItem } from '../inserter/items.js';
import { arrangeItems } from '../inserter/sections.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { canInsert, canRemove } from '../state/rules.js';
import { PARAGRAPH } from '../state/text-blocks.js';
import type { Completer } from './completer.js';

/** What can take the place of the paragraph that is selected. */
function findReplacements(
  { state }: EditorController,
  reusable: readonly InserterItem[] = [],
): InserterItem[] {
  const block = getSelectedBlock(state);
  const place = block && state.tree.places.get(block.clientId);
  if (block?.name !== PARAGRAPH || !place || !canRemove(state, block.clientId)) return [];
  const fitting = reusable.filter(({ type }) => canInsert(state, type.name, place.parent));
  return [...itemsFor(state, place.parent), ...fitting];
}

/** The `/` menu, in a paragraph that holds nothing else. */
export function createBlockCompleter(
  editor: EditorController,
  reusable?: readonly InserterItem[],
): Completer<InserterItem> {
  return {
    name: 'blocks',
    get label() {
      return __('Blocks', 'quoin');
    },
    triggerPrefix: '/',
    allowContext: (before, after) => !before && !after && findReplacements(editor).length > 0,
    options() {
      const items = findReplacements(editor, reusable);
      const arranged = arrangeItems(editor, items).flatMap((section) => section.items);
      return [...new Set([...recentOf(editor, items), ...arranged])];
    },
    getOptionLabel: ({ title }) => title,
    getOptionKeywords: keywordsOf,
    getOptionIcon: ({ icon }) => icon,
    getOptionCompletion: (item) => ({
      action: 'replace',
      value: createItemBlock(editor.state.registry, item),
    }),
  };
}
