import type { Block } from '../../blocks/index.js';
import type { EditorState } from './editor-state.js';
import { canInsert } from './rules.js';
import { createParagraph, PARAGRAPH } from './text-blocks.js';
import { getBlock } from './tree.js';

/** What Enter makes in a list: its `defaultBlock`, a paragraph, or else the first type that it takes. */
export function createDefaultBlock(state: EditorState, parent: string | null): Block[] {
  const { registry, lists, tree } = state;
  const { defaultBlock, allowedBlocks } = lists.get(parent) ?? {};
  if (defaultBlock && registry.getBlockType(defaultBlock.name))
    return [registry.createBlock(defaultBlock.name, defaultBlock.attributes)];
  const listed =
    typeof allowedBlocks === 'object'
      ? allowedBlocks
      : registry.getBlockType(getBlock(tree, parent ?? '')?.name ?? '')?.allowedBlocks;
  const name = [PARAGRAPH, ...(listed ?? [])].find(
    (one) => registry.getBlockType(one) && canInsert(state, one, parent),
  );
  // If nothing may go there, the post will refuse the paragraph and say why.
  return name ? [registry.createBlock(name)] : createParagraph(registry);
}
