import { locate, replaceBlocks, type Edit, type Run } from '../state/block-edits.js';
import { isBlank, type EditorState } from '../state/editor-state.js';
import { wholeBlock } from '../state/selection.js';
import { findReusable, REUSABLE } from './reusable.js';

/** Puts a reference in the place of a run, if it is one that can be made reusable. */
export function replaceWithReference(state: EditorState, run: Run, ref?: number): Edit {
  const { registry } = state;
  const { blocks = [] } = locate(state, run) ?? {};
  const isUnfit =
    !registry.getBlockType(REUSABLE) ||
    isBlank(state) ||
    (blocks.length === 1 && blocks[0]?.name === REUSABLE) ||
    blocks.some(({ name }) => {
      const type = registry.getBlockType(name);
      return type?.parent || type?.supports.reusable === false;
    }) ||
    // Its changes would be neither saved nor kept.
    findReusable(blocks).some(({ borrowed }) => borrowed);
  if (isUnfit) return undefined;
  const reference = registry.createBlock(REUSABLE, { ref });
  return replaceBlocks(state, run, [reference], wholeBlock(reference.clientId));
}
