import type { EditorController } from '../controller.js';
import { itemsFor } from '../inserter/add-item.js';
import type { InserterItem } from '../inserter/items.js';
import { getSelectedBlock } from '../state/editor-state.js';
import { canInsert, canRemove } from '../state/rules.js';
import { PARAGRAPH } from '../state/text-blocks.js';
import type { Opener } from './completer.js';

/** What can take the place of the paragraph that is selected. */
export function findReplacements(
  { state }: EditorController,
  reusable: readonly InserterItem[] = [],
): InserterItem[] {
  const block = getSelectedBlock(state);
  const place = block && state.tree.places.get(block.clientId);
  if (block?.name !== PARAGRAPH || !place || !canRemove(state, block.clientId)) return [];
  const fitting = reusable.filter(({ type }) => canInsert(state, type.name, place.parent));
  return [...itemsFor(state, place.parent), ...fitting];
}

/** When the `/` menu opens: in a paragraph that holds nothing else. Its options come with its list. */
export const createBlockOpener = (editor: EditorController): Opener => ({
  name: 'blocks',
  triggerPrefix: '/',
  allowContext: (before, after) => !before && !after && findReplacements(editor).length > 0,
});
