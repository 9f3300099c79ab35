import { onePer } from '../../blocks/get-or-make.js';
import type { EditorController } from '../controller.js';
import { joinLast } from '../state/history.js';

/** How many batches are under way, and how many changes have been refused so far. */
export const batchesOf = /* @__PURE__ */ onePer<EditorController, { depth: number; refusals: number }>(
  () => ({
    depth: 0,
    refusals: 0,
  }),
);

/**
 * The changes are made for real, one by one, so that each sees the ones before it and a block's own `setAttributes`
 * can be among them. Their entries in history are then joined or, if any failed, undone and forgotten.
 */
export function batch(editor: EditorController, changes: () => unknown, amend = false): boolean {
  const { post } = editor;
  const tally = batchesOf(editor);
  post.endUndoStep();
  const [before, refusals] = [post.state, tally.refusals];
  let isMade = false;
  tally.depth++;
  try {
    if (changes() instanceof Promise)
      throw new Error('batch: its function cannot be async. Await what you need first, then call batch.');
    isMade = tally.refusals === refusals && !before.isReadOnly;
  } finally {
    tally.depth--;
    const added = post.state.history.undo.length - before.history.undo.length;
    if (added > 0) {
      const history = joinLast(post.state.history, added + (amend && isMade && tally.depth === 0 ? 1 : 0));
      post.store.set({ ...post.state, history });
      if (!isMade) {
        post.travel('undo');
        post.store.set({ ...post.state, history: before.history, selection: before.selection });
      }
    }
  }
  return isMade;
}
