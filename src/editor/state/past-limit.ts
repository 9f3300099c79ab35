import { LimitError } from '../../blocks/limits.js';
import { toMarkup, type EditorState, type Transaction } from './editor-state.js';
import type { Refusal } from './rules.js';
import { getAncestors, getBlock } from './tree.js';

/** Refuses an edit that led to `next` if the post, or stored content that it changed, could not be opened again. */
export function findPastLimit(next: EditorState, { steps }: Transaction): Refusal | undefined {
  const { registry, tree } = next;
  try {
    if (steps.length > 0) toMarkup(next);
    for (const parent of new Set(steps.flatMap((step) => step.parent ?? [])))
      for (const block of [...getAncestors(tree, parent), getBlock(tree, parent)])
        if (block?.borrowed) registry.serialize(block.innerBlocks);
  } catch (error) {
    if (error instanceof LimitError) return { reason: 'past-limit', limit: error.message };
  }
  return undefined;
}
