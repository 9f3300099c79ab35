import type { Block } from '../../blocks/index.js';
import { getAncestors, getBlock, getChildren, type Tree } from './tree.js';

/** A block as a whole or, with an `offset`, a position in its text. */
export interface Point {
  readonly clientId: string;
  /** The field's `identifier`. Without it, the block's first field is meant, or its last for `END`. */
  readonly field?: string;
  readonly offset?: number;
}

/** Text, in one field or across blocks, or else whole blocks: from `start` to `end` in the order of the post. */
export interface Selection {
  readonly start: Point;
  readonly end: Point;
  /** Whether it is `start` that moves when the selection is extended. Default: false. */
  readonly isBackward?: boolean;
}

/** The offset that stands for the end of any text. */
export const END = Infinity;

export function wholeBlock(clientId: string): Selection {
  return { start: { clientId }, end: { clientId } };
}

/** Neighbours in one list, as wholes. */
export function blockRun(blocks: readonly Block[]): Selection | undefined {
  const [first, last] = [blocks[0], blocks.at(-1)];
  return first && last && { start: { clientId: first.clientId }, end: { clientId: last.clientId } };
}

export function caretIn(clientId: string, offset: number, field?: string): Selection {
  return rangeIn(clientId, field, { start: offset, end: offset });
}

export function rangeIn(
  clientId: string,
  field: string | undefined,
  range: { start: number; end: number },
): Selection {
  return { start: { clientId, field, offset: range.start }, end: { clientId, field, offset: range.end } };
}

const isSamePoint = (a: Point, b: Point) =>
  a.clientId === b.clientId && a.field === b.field && a.offset === b.offset;

export function isSameSelection(a: Selection | null, b: Selection | null): boolean {
  return a && b
    ? isSamePoint(a.start, b.start) && isSamePoint(a.end, b.end) && !a.isBackward === !b.isBackward
    : a === b;
}

/** The blocks that commands act on: the fewest neighbours in one list that hold the whole selection. */
export function getSelectedBlocks({ tree, selection }: { tree: Tree; selection: Selection | null }): Block[] {
  if (!selection) return [];
  const pathTo = ({ clientId }: Point) =>
    [...getAncestors(tree, clientId), getBlock(tree, clientId) ?? []].flat();
  const [from, to] = [pathTo(selection.start), pathTo(selection.end)];
  const depth = from.findIndex((block, index) => block !== to[index]);
  const [first, last] = [from[depth], to[depth]].map((block) => block && tree.places.get(block.clientId));
  if (first && last) return getChildren(tree, first.parent).slice(first.index, last.index + 1);
  // One end is in a block that holds the other.
  return (from.length < to.length ? from : to).slice(-1);
}

export const selectedIds = (state: Parameters<typeof getSelectedBlocks>[0]): string[] =>
  getSelectedBlocks(state).map(({ clientId }) => clientId);
