import { SLOT } from '../../blocks/html/slot.js';
import { saveOrExplain } from '../../blocks/save-html.js';
import type { EditorState } from '../state/editor-state.js';
import { getBlock } from '../state/tree.js';

/** Whether a block has a place for inner blocks. One that shows a placeholder, or is not shown, has no list yet. */
export function holdsBlocks({ registry, tree, lists }: EditorState, parent: string | null): boolean {
  if (parent === null || tree.order.has(parent) || lists.has(parent)) return true;
  const block = getBlock(tree, parent);
  const type = block && registry.getBlockType(block.name);
  return !!type && saveOrExplain(type, block.attributes, [], SLOT).includes(SLOT);
}
