import type { Block } from '../../blocks/index.js';
import type { EditorState } from './editor-state.js';
import type { HistoryEntry } from './history.js';
import { wholeBlock } from './selection.js';
import { borrowerKey, createTree, type Step } from './tree.js';

/** Stored blocks, with the mark that keeps them out of the post. */
export type Loan = Required<Pick<Block, 'innerBlocks' | 'borrowed'>>;

/** A block without the stored blocks that it shows. */
export function withoutBorrowed(block: Block): Block {
  const { borrowed, ...rest } = block;
  return borrowed ? { ...rest, innerBlocks: borrowed.own } : block;
}

/** Gives the same list if nothing in it changes, so that what is cached by block stays of use. */
function mapDeep(blocks: readonly Block[], change: (block: Block) => Block | undefined): readonly Block[] {
  const mapped = blocks.map((block) => {
    const changed = change(block);
    if (changed) return changed;
    const innerBlocks = mapDeep(block.innerBlocks, change);
    return innerBlocks === block.innerBlocks ? block : { ...block, innerBlocks };
  });
  return mapped.every((block, index) => block === blocks[index]) ? blocks : mapped;
}

/**
 * Shows stored blocks inside the block that refers to them or, with none, takes them away. It is no edit, so history
 * is rewritten as if the block had always been so: steps inside it go, and each version of it gets the new blocks.
 */
export function borrow(
  state: EditorState,
  clientId: string,
  ref: number,
  loan: Loan | undefined,
): EditorState {
  function change(block: Block) {
    if (block.clientId !== clientId || block.attributes.ref !== ref) return undefined;
    return loan ? { ...block, ...loan } : withoutBorrowed(block);
  }
  const isInside = ({ within }: Step) => within?.includes(borrowerKey(clientId, ref)) ?? false;
  const rewrite = (entries: readonly HistoryEntry[]) =>
    entries.flatMap((entry) => {
      const steps = entry.steps
        .filter((step) => !isInside(step))
        .map((step) => ({ ...step, insert: mapDeep(step.insert, change) }));
      return steps.length > 0 ? { ...entry, steps } : [];
    });

  const tree = createTree(mapDeep(state.tree.blocks, change));
  const { selection, history } = state;
  // Half of a move into the block would only delete, and what comes after it counts on the whole.
  const redo = history.redo.slice(history.redo.findLastIndex(({ steps }) => steps.some(isInside)) + 1);
  const isKept = !selection || [selection.start, selection.end].every((end) => tree.places.has(end.clientId));
  return {
    ...state,
    tree,
    selection: isKept ? selection : wholeBlock(clientId),
    history: { undo: rewrite(history.undo), redo: rewrite(redo) },
  };
}
