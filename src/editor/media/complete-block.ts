import type { Block } from '../../blocks/index.js';
import { setAttributes } from '../state/block-edits.js';
import type { HistoryEntry } from '../state/history.js';
import type { Post } from '../state/post.js';
import { withAttributes } from '../state/text-blocks.js';

/**
 * Gives a block attributes as if it had had them since it was made. The user may have done other things since, so
 * joining the last undo step would not do: undoing a word would empty a picture.
 */
export function completeBlock(post: Post, clientId: string, attributes: object): void {
  function complete(block: Block): Block {
    if (block.clientId === clientId) return withAttributes(block, attributes);
    const innerBlocks = block.innerBlocks.map(complete);
    return innerBlocks.every((inner, at) => inner === block.innerBlocks[at])
      ? block
      : { ...block, innerBlocks };
  }
  const rewrite = (entry: HistoryEntry): HistoryEntry => ({
    ...entry,
    steps: entry.steps.map((step) => ({ ...step, insert: step.insert.map(complete) })),
  });

  const { history } = post.state;
  if (!post.dispatch(setAttributes(post.state, clientId, attributes))) return;
  post.store.set({
    ...post.state,
    history: { ...history, undo: history.undo.map(rewrite), redo: history.redo.map(rewrite) },
  });
}
