import type { Block } from '../../blocks/index.js';
import type { EditorState, Transaction } from './editor-state.js';
import { canInsert } from './rules.js';
import { blockRun, caretIn, END, getSelectedBlocks, wholeBlock, type Selection } from './selection.js';
import { isEmptyParagraph, textOf, withAttributes } from './text-blocks.js';
import { getAncestors, getBlock, getChildren, getSibling, type Place } from './tree.js';

/** An edit gives nothing when there is nothing to do. Whether locks allow it is for `apply` to say. */
export type Edit = Transaction | undefined;

/** One block, or neighbours in one list, in order. */
export type Run = string | readonly string[];

/** Lands in a text block's text, and on any other block as a whole. */
export function arriveAt({ registry }: EditorState, block: Block, offset: number): Selection {
  return textOf(registry, block) === undefined ? wholeBlock(block.clientId) : caretIn(block.clientId, offset);
}

/** Where a run starts, and its blocks. */
export function locate({ tree }: EditorState, run: Run): { place: Place; blocks: Block[] } | undefined {
  const ids = [run].flat();
  const place = tree.places.get(ids[0] ?? '');
  return (
    place && { place, blocks: getChildren(tree, place.parent).slice(place.index, place.index + ids.length) }
  );
}

export function setAttributes(state: EditorState, clientId: string, attributes: object): Edit {
  const block = getBlock(state.tree, clientId);
  const place = state.tree.places.get(clientId);
  if (!block || !place) return undefined;
  if (Object.entries(attributes).every(([key, value]) => Object.is(block.attributes[key], value)))
    return undefined;
  return {
    steps: [{ ...place, remove: 1, insert: [withAttributes(block, attributes)] }],
    group: `${clientId} ${Object.keys(attributes).join()}`,
  };
}

export function insertBlocks(place: Place, blocks: readonly Block[]): Edit {
  const [first] = blocks;
  return first && { steps: [{ ...place, remove: 0, insert: blocks }], selection: caretIn(first.clientId, 0) };
}

export function insertBeside(
  state: EditorState,
  run: Run,
  side: 'before' | 'after',
  blocks: readonly Block[],
): Edit {
  const found = locate(state, run);
  const offset = side === 'after' ? (found?.blocks.length ?? 0) : 0;
  return found && insertBlocks({ ...found.place, index: found.place.index + offset }, blocks);
}

/** After the selection, or at the end of the post: in the innermost list there that takes this type. */
export function findInsertionPlace(state: EditorState, name: string): Place | undefined {
  const { tree } = state;
  const last = getSelectedBlocks(state).at(-1);
  const places = (last ? [...getAncestors(tree, last.clientId), last] : [])
    .reverse()
    .flatMap(({ clientId }) => tree.places.get(clientId) ?? [])
    .map(({ parent, index }): Place => ({ parent, index: index + 1 }));
  if (!last) places.push({ parent: null, index: tree.blocks.length });
  // A type that fits nowhere round the selected block may be one of its children.
  else if (state.lists.has(last.clientId))
    places.push({ parent: last.clientId, index: last.innerBlocks.length });
  return places.find(({ parent }) => canInsert(state, name, parent));
}

/** Inserts at `findInsertionPlace`. An empty paragraph that is selected, or ends the post, gives way. */
export function insertAtSelection(state: EditorState, block: Block): Edit {
  const place = findInsertionPlace(state, block.name);
  if (!place) return undefined;
  const beside = getChildren(state.tree, place.parent)[place.index - 1];
  return beside && isEmptyParagraph(state.registry, beside) && !beside.attributes.lock
    ? replaceBlocks(state, beside.clientId, [block], caretIn(block.clientId, 0))
    : insertBlocks(place, [block]);
}

export function replaceBlocks(
  state: EditorState,
  run: Run,
  blocks: readonly Block[],
  selection?: Selection,
): Edit {
  const found = locate(state, run);
  return found && { steps: [{ ...found.place, remove: found.blocks.length, insert: blocks }], selection };
}

/** The selection goes to a neighbour, the one after if `forward`, or else to the parent. */
export function removeBlocks(state: EditorState, run: Run, forward = false): Edit {
  const { tree } = state;
  const ids = [run].flat();
  const [first = ''] = ids;
  const [before, after] = [getSibling(tree, first, -1), getSibling(tree, first, ids.length)];
  const neighbour = forward ? (after ?? before) : (before ?? after);
  const parent = tree.places.get(first)?.parent;
  const selection = neighbour
    ? arriveAt(state, neighbour, neighbour === before ? END : 0)
    : parent
      ? wholeBlock(parent)
      : undefined;
  return replaceBlocks(state, run, [], selection);
}

/** Moves blocks to the gap that `to` names in the post as it is now. */
export function moveBlocks(state: EditorState, run: Run, to: Place): Edit {
  const found = locate(state, run);
  if (!found) return undefined;
  const { place, blocks } = found;
  const isSameList = to.parent === place.parent;
  const inside = to.parent
    ? [...getAncestors(state.tree, to.parent).map(({ clientId }) => clientId), to.parent]
    : [];
  if (blocks.some(({ clientId }) => inside.includes(clientId))) return undefined;
  if (to.index < 0 || to.index > getChildren(state.tree, to.parent).length) return undefined;
  if (isSameList && to.index >= place.index && to.index <= place.index + blocks.length) return undefined;
  const index = isSameList && to.index > place.index ? to.index - blocks.length : to.index;
  return {
    steps: [
      { ...place, remove: blocks.length, insert: [] },
      { parent: to.parent, index, remove: 0, insert: blocks },
    ],
  };
}

/** The gap one place before or after a run, for `moveBlocks`. */
export function placeBeyond(state: EditorState, run: Run, offset: 1 | -1): Place | undefined {
  const found = locate(state, run);
  return found && { ...found.place, index: found.place.index + (offset > 0 ? found.blocks.length + 1 : -1) };
}

export function duplicateBlocks(state: EditorState, run: Run): Edit {
  // An anchor, or any other id, must stay unique.
  const withoutIds = ({ name, attributes }: Block) =>
    Object.entries(state.registry.getBlockType(name)?.attributes ?? { anchor: {} })
      .filter(([key, { attribute }]) => attributes[key] && (key === 'anchor' || attribute === 'id'))
      .map(([key]) => [key, undefined]);
  const copy = (block: Block): Block =>
    state.registry.cloneBlock(block, Object.fromEntries(withoutIds(block)), block.innerBlocks.map(copy));
  const copies = locate(state, run)?.blocks.map(copy) ?? [];
  const edit = insertBeside(state, run, 'after', copies);
  const [only] = copies;
  return (
    edit && {
      ...edit,
      selection: only && copies.length === 1 ? arriveAt(state, only, END) : blockRun(copies),
    }
  );
}
