import type { Block } from '../../blocks/index.js';
import type { EditorController } from '../controller.js';
import { takesBlocks } from '../hooks/holds-blocks.js';
import { findInsertionPlace } from '../state/block-edits.js';
import type { EditorState } from '../state/editor-state.js';
import { wholeBlock } from '../state/selection.js';
import { getAncestors } from '../state/tree.js';

/** What each editor's inserter added last, until the user types in it or moves on. */
const latest = new WeakMap<EditorController, { lastId: string; isPattern: boolean }>();

function isAtStartOf({ tree, selection }: EditorState, firstId: string): boolean {
  if (!selection || selection.end.offset || selection.start.clientId !== selection.end.clientId) return false;
  const { clientId } = selection.start;
  const path = [...getAncestors(tree, clientId).map((block) => block.clientId), clientId];
  const inside = path.slice(path.indexOf(firstId) + 1);
  return path.includes(firstId) && inside.every((id) => tree.places.get(id)?.index === 0);
}

/** Notes blocks that have just been added, with the selection at their start. */
export function noteLastAdded(editor: EditorController, blocks: readonly Block[], isPattern: boolean): void {
  const [first, last] = [blocks[0], blocks.at(-1)];
  if (!first || !last) return;
  const added = { lastId: last.clientId, isPattern };
  latest.set(editor, added);
  const stop = editor.post.store.subscribe(() => {
    if (latest.get(editor) === added && isAtStartOf(editor.state, first.clientId)) return;
    if (latest.get(editor) === added) latest.delete(editor);
    stop();
  });
}

/**
 * The state to add blocks in. The caret goes into whatever is added, but things added in a row follow each other. Only
 * a block that holds no others goes into a container that is waiting for one.
 */
export function stateForAdding(editor: EditorController, first: Block, isPattern: boolean): EditorState {
  const { state } = editor;
  const added = latest.get(editor);
  if (!added || !state.tree.places.has(added.lastId)) return state;
  if (!isPattern && !added.isPattern && !takesBlocks(state.registry, first)) return state;
  const after = { ...state, selection: wholeBlock(added.lastId) };
  return findInsertionPlace(after, first.name) ? after : state;
}
