import { getOrMake, onePer } from '../../blocks/get-or-make.js';
import type { Block } from '../../blocks/index.js';
import type { EditorState } from './editor-state.js';
import type { Store } from './store.js';
import { getBlock, type Tree } from './tree.js';

/** A block's id, or `null` for the post's own list. */
type Subject = string | null;

function addAll(blocks: readonly Block[], touched: Set<Subject>) {
  for (const { clientId, innerBlocks } of blocks) {
    touched.add(clientId);
    addAll(innerBlocks, touched);
  }
}

function addChanged(
  before: Tree,
  parent: Subject,
  old: readonly Block[],
  blocks: readonly Block[],
  touched: Set<Subject>,
) {
  if (old === blocks) return;
  touched.add(parent);
  blocks.forEach((block, index) => {
    if (block === old[index]) return;
    const place = before.places.get(block.clientId);
    const was = place?.parent === parent ? getBlock(before, block.clientId) : undefined;
    if (was === block) return;
    touched.add(block.clientId);
    // Inner blocks take their context and their locks from a block's attributes.
    if (was?.attributes !== block.attributes) addAll(block.innerBlocks, touched);
    else addChanged(before, block.clientId, was.innerBlocks, block.innerBlocks, touched);
  });
}

function addSelected({ tree, selection }: EditorState, touched: Set<Subject>) {
  for (const end of selection ? [selection.start, selection.end] : [])
    for (let id: Subject | undefined = end.clientId; id; id = tree.places.get(id)?.parent) touched.add(id);
}

/** The blocks that a change bears on, or nothing if it may bear on any. */
function findTouched(before: EditorState, after: EditorState): Set<Subject> | undefined {
  // A list's settings change in place, and then it is only the state that is new.
  const isOfLists = (['tree', 'selection', 'history'] as const).every((key) => before[key] === after[key]);
  if (isOfLists || before.registry !== after.registry || before.isReadOnly !== after.isReadOnly)
    return undefined;
  const touched = new Set<Subject>();
  addChanged(before.tree, null, before.tree.blocks, after.tree.blocks, touched);
  if (before.selection !== after.selection) for (const state of [before, after]) addSelected(state, touched);
  return touched;
}

/**
 * Gives a way to follow a store for one block's sake, so that a key costs the same in a post of any length. A listener
 * hears when the block or one inside it changes, when the attributes of one round it do, when an end of the selection
 * is or was within it, and when the registry, a list's settings or read-only change.
 */
export const blockWatchOf = /* @__PURE__ */ onePer((store: Store<EditorState>) => {
  const listeners = new Map<Subject, Set<() => void>>();
  let last = store.get();
  function notify(subjects: Iterable<Subject>) {
    for (const subject of subjects) listeners.get(subject)?.forEach((listener) => listener());
  }
  store.subscribe(() => {
    const before = last;
    last = store.get();
    if (before !== last) notify(findTouched(before, last) ?? listeners.keys());
  });

  return {
    notify,
    subscribe(subject: Subject, listener: () => void): () => void {
      const own = getOrMake(listeners, subject, () => new Set()).add(listener);
      return () => {
        if (own.delete(listener) && own.size === 0) listeners.delete(subject);
      };
    },
  };
});
