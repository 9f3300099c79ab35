import { SLOT } from '../../blocks/html/slot.js';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { saveOrExplain } from '../../blocks/save-html.js';
import type { EditorState } from '../state/editor-state.js';
import { getBlock } from '../state/tree.js';

/** Whether a block's markup has a place for inner blocks. */
export function takesBlocks(registry: BlockRegistry, { name, attributes }: Block): boolean {
  const type = registry.getBlockType(name);
  return !!type && saveOrExplain(type, attributes, [], SLOT).includes(SLOT);
}

/** Whether a block has a place for inner blocks. One that shows a placeholder, or is not shown, has no list yet. */
export function holdsBlocks({ registry, tree, lists }: EditorState, parent: string | null): boolean {
  if (parent === null || tree.order.has(parent) || lists.has(parent)) return true;
  const block = getBlock(tree, parent);
  return block !== undefined && takesBlocks(registry, block);
}
