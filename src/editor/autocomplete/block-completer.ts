import { __ } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { recentOf } from '../inserter/add-item.js';
import { keywordsOf } from '../inserter/item-details.js';
import { createItemBlock, type InserterItem } from '../inserter/items.js';
import { arrangeItems } from '../inserter/sections.js';
import { createBlockOpener, findReplacements } from './block-opener.js';
import type { Completer } from './completer.js';

/** The `/` menu. */
export function createBlockCompleter(
  editor: EditorController,
  reusable?: readonly InserterItem[],
): Completer<InserterItem> {
  return {
    ...createBlockOpener(editor),
    get label() {
      return __('Blocks', 'quoin');
    },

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
