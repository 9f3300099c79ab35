import type { Block } from '../../blocks/index.js';
import { isRecord } from '../../blocks/json-value.js';
import * as edits from '../state/block-edits.js';
import { Draft } from '../state/draft.js';
import type { EditorState, Transaction } from '../state/editor-state.js';
import { END, wholeBlock, type Selection } from '../state/selection.js';
import { getAncestors, getChildren } from '../state/tree.js';
import { argumentsOf } from './arguments.js';

// Each plan turns the arguments of a public action into a transaction, which has no steps if all is as asked already.

type Ids = string | readonly string[];
type Blocks = Block | readonly Block[];

const NOTHING: Transaction = { steps: [] };

const has = (blocks: readonly Block[], id: string): boolean =>
  blocks.some(({ clientId, innerBlocks }) => clientId === id || has(innerBlocks, id));

/** Whether either end of the selection is in blocks that go, and not in those that come. */
function losesSelection({ selection }: EditorState, gone: readonly Block[], come: readonly Block[] = []) {
  const ends = selection ? [selection.start, selection.end] : [];
  return ends.some(({ clientId }) => has(gone, clientId) && !has(come, clientId));
}

export function planUpdate(state: EditorState, clientIds: Ids, attributes: object): Transaction {
  const read = argumentsOf('updateBlockAttributes', state);
  if (!isRecord(attributes)) read.fail('the attributes must be an object.');
  const draft = new Draft(state.tree);
  const groups = read.findAll(clientIds).map(({ block }) => {
    const edit = edits.setAttributes({ ...state, tree: draft.tree }, block.clientId, attributes);
    for (const step of edit?.steps ?? []) draft.splice(step, step.remove, step.insert);
    return edit?.group;
  });
  return { steps: draft.steps, group: groups.join() };
}

export function planInsert(
  state: EditorState,
  given: Blocks,
  index = Infinity,
  rootClientId?: string | null,
  updateSelection = true,
): Transaction {
  const read = argumentsOf('insertBlocks', state);
  const [blocks, parent] = [read.blocks(given), read.list(rootClientId)];
  const place = { parent, index: read.index(index, getChildren(state.tree, parent).length) };
  const edit = edits.insertBlocks(place, blocks) ?? NOTHING;
  return updateSelection ? edit : { steps: edit.steps };
}

export function planRemove(state: EditorState, clientIds: Ids): Transaction {
  const blocks = argumentsOf('removeBlocks', state)
    .findAll(clientIds)
    .map(({ block }) => block);
  const named = new Set(blocks);
  const outermost = blocks.filter(
    ({ clientId }) => !getAncestors(state.tree, clientId).some((outer) => named.has(outer)),
  );
  // What holds the selection goes last, so that the neighbour it hands the selection to is one that stays.
  const holders = outermost.filter((block) => losesSelection(state, [block]));
  const draft = new Draft(state.tree);
  let selection: Selection | undefined;
  for (const block of [...outermost.filter((one) => !holders.includes(one)), ...holders]) {
    if (holders.includes(block))
      selection = edits.removeBlocks({ ...state, tree: draft.tree }, block.clientId)?.selection;
    draft.replace(block);
  }
  return { steps: draft.steps, selection };
}

export function planReplace(state: EditorState, clientIds: Ids, given: Blocks): Transaction {
  const read = argumentsOf('replaceBlocks', state);
  const found = read.findAll(clientIds).sort((a, b) => a.place.index - b.place.index);
  const blocks = read.blocks(given);
  const start = found[0]?.place ?? read.fail('it needs a block to replace.');
  if (found.some(({ place }, at) => place.parent !== start.parent || place.index !== start.index + at))
    read.fail('the blocks to replace must be neighbours in one list.');
  const last = blocks.at(-1);
  if (!last) return planRemove(state, clientIds);
  const gone = found.map(({ block }) => block);
  return {
    steps: [{ ...start, remove: gone.length, insert: blocks }],
    selection: losesSelection(state, gone, blocks) ? edits.arriveAt(state, last, END) : undefined,
  };
}

export function planReplaceInner(
  state: EditorState,
  rootClientId: string | null,
  given: Blocks,
): Transaction {
  const read = argumentsOf('replaceInnerBlocks', state);
  // An id that a caller failed to find must not stand for the whole post.
  if (rootClientId === undefined) read.fail('it needs the id of a block, or null for the whole post.');
  const [parent, blocks] = [read.list(rootClientId), read.blocks(given)];
  const gone = getChildren(state.tree, parent);
  if (gone.length === blocks.length && gone.every((block, index) => block === blocks[index])) return NOTHING;
  const refuge = parent ? wholeBlock(parent) : blocks[0] && edits.arriveAt(state, blocks[0], 0);
  return {
    steps: [{ parent, index: 0, remove: gone.length, insert: blocks }],
    selection: losesSelection(state, gone, blocks) ? refuge : undefined,
    group: `inner blocks of ${parent}`,
  };
}

export function planMove(
  state: EditorState,
  clientId: string,
  fromRootClientId: string | null,
  toRootClientId: string | null,
  index: number,
): Transaction {
  const read = argumentsOf('moveBlockToPosition', state);
  const [{ block, place }, parent] = [read.find(clientId), read.list(toRootClientId)];
  if (place.parent !== (fromRootClientId || null)) read.fail('the block is not in the list to move it from.');
  if (parent && has([block], parent)) read.fail('a block cannot go inside itself.');
  const isSameList = parent === place.parent;
  const to = read.index(index, getChildren(state.tree, parent).length - (isSameList ? 1 : 0));
  const gap = isSameList && to > place.index ? to + 1 : to;
  return edits.moveBlocks(state, clientId, { parent, index: gap }) ?? NOTHING;
}
