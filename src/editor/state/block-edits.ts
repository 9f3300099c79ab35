import type { Block } from '../../blocks/index.js';
import type { EditorState, Transaction } from './editor-state.js';
import { caretIn, END, wholeBlock, type Selection } from './selection.js';
import { isEmptyParagraph, textOf, withAttributes } from './text-blocks.js';
import { getBlock, getSibling, type Place } from './tree.js';

/** An edit gives nothing when it cannot be made, which is also how a command knows that it is disabled. */
export type Edit = Transaction | undefined;

/** Lands in a text block's text, and on any other block as a whole. */
export function arriveAt({ registry }: EditorState, block: Block, offset: number): Selection {
  return textOf(registry, block) === undefined ? wholeBlock(block.clientId) : caretIn(block.clientId, offset);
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
  clientId: string,
  side: 'before' | 'after',
  blocks: readonly Block[],
): Edit {
  const place = state.tree.places.get(clientId);
  return place && insertBlocks({ ...place, index: place.index + (side === 'after' ? 1 : 0) }, blocks);
}

/** Inserts after the selected block, or at the end of the post. An empty paragraph there gives way. */
export function insertAtSelection(state: EditorState, block: Block): Edit {
  const { tree, selection, registry } = state;
  const beside = selection ? getBlock(tree, selection.start.clientId) : tree.blocks.at(-1);
  if (!beside) return insertBlocks({ parent: null, index: 0 }, [block]);
  return isEmptyParagraph(registry, beside)
    ? replaceBlock(state, beside.clientId, [block], caretIn(block.clientId, 0))
    : insertBeside(state, beside.clientId, 'after', [block]);
}

export function replaceBlock(
  state: EditorState,
  clientId: string,
  blocks: readonly Block[],
  selection?: Selection,
): Edit {
  const place = state.tree.places.get(clientId);
  return place && { steps: [{ ...place, remove: 1, insert: blocks }], selection };
}

/** The selection goes to a neighbour, the one after if `forward`, or else to the parent. */
export function removeBlock(state: EditorState, clientId: string, forward = false): Edit {
  const { tree } = state;
  const [before, after] = [getSibling(tree, clientId, -1), getSibling(tree, clientId, 1)];
  const neighbour = forward ? (after ?? before) : (before ?? after);
  const parent = tree.places.get(clientId)?.parent;
  const selection = neighbour
    ? arriveAt(state, neighbour, neighbour === before ? END : 0)
    : parent
      ? wholeBlock(parent)
      : undefined;
  return replaceBlock(state, clientId, [], selection);
}

export function moveBlock({ tree }: EditorState, clientId: string, offset: 1 | -1): Edit {
  const place = tree.places.get(clientId);
  const [block, other] = [getBlock(tree, clientId), getSibling(tree, clientId, offset)];
  if (!place || !block || !other) return undefined;
  const index = Math.min(place.index, place.index + offset);
  return { steps: [{ ...place, index, remove: 2, insert: offset > 0 ? [other, block] : [block, other] }] };
}
