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

    options(query) {
      const items = findReplacements(editor, reusable);
      const sections = arrangeItems(editor, items);
      if (!query) return [...new Set([...recentOf(editor, items), ...sections.flatMap((one) => one.items)])];
      // Were recent ones to lead a search, the same letters would give different blocks from day to day.
      const listed = sections.flatMap(({ key, items: own }) => (key === 'recent' ? [] : own));
      return [...new Set([...listed, ...items])];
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
