import type { Block } from '../../blocks/index.js';
import { isSameList } from './same-list.js';

/** A position in a list of blocks. The post's own list has no parent. */
export interface Place {
  readonly parent: string | null;
  readonly index: number;
}

/** The one kind of change: at a place, some blocks go and others come. */
export interface Step extends Place {
  readonly remove: number;
  readonly insert: readonly Block[];
  /** In history: the `borrowerKey` of each block round the place whose inner blocks are stored content. */
  readonly within?: readonly string[];
}

export const borrowerKey = (clientId: string, ref: unknown) => `${clientId} ${String(ref)}`;

/** The blocks of a post. The two indexes are shared between versions for as long as no block comes, goes or moves. */
export interface Tree {
  readonly blocks: readonly Block[];
  readonly places: ReadonlyMap<string, Place>;
  readonly order: ReadonlyMap<string | null, readonly string[]>;
}

/** A list that is in the same order as in the `previous` tree keeps its array, so that it is not drawn again. */
export function createTree(blocks: readonly Block[], previous?: Tree): Tree {
  const places = new Map<string, Place>();
  const order = new Map<string | null, readonly string[]>();
  function visit(list: readonly Block[], parent: string | null) {
    if (list.length === 0) return;
    const ids = list.map(({ clientId, name, innerBlocks }, index) => {
      if (places.has(clientId)) {
        throw new Error(`A "${name}" block cannot be in a post twice. Insert a copy, from cloneBlock.`);
      }
      places.set(clientId, { parent, index });
      visit(innerBlocks, clientId);
      return clientId;
    });
    const old = previous?.order.get(parent);
    order.set(parent, old && isSameList(old, ids) ? old : ids);
  }
  visit(blocks, null);
  return { blocks, places, order };
}

export function getChildren(tree: Tree, parent: string | null): readonly Block[] {
  return parent === null ? tree.blocks : (getBlock(tree, parent)?.innerBlocks ?? []);
}

export function getBlock(tree: Tree, clientId: string): Block | undefined {
  return getSibling(tree, clientId, 0);
}

/** The block `offset` places on from this one, in the same list. */
export function getSibling(tree: Tree, clientId: string, offset: number): Block | undefined {
  const place = tree.places.get(clientId);
  return place && getChildren(tree, place.parent)[place.index + offset];
}

/** The blocks that this one is inside, outermost first. */
export function getAncestors(tree: Tree, clientId: string): Block[] {
  const parent = tree.places.get(clientId)?.parent;
  const block = parent ? getBlock(tree, parent) : undefined;
  return block ? [...getAncestors(tree, block.clientId), block] : [];
}

function withChildren(tree: Tree, parent: string | null, innerBlocks: readonly Block[]): readonly Block[] {
  if (parent === null) return innerBlocks;
  const place = tree.places.get(parent);
  const block = getBlock(tree, parent);
  if (!place || !block) throw new Error('Blocks cannot be put inside a block that is not in the post.');
  const siblings = getChildren(tree, place.parent).with(place.index, { ...block, innerBlocks });
  return withChildren(tree, place.parent, siblings);
}

/** Whether a step only swaps blocks for other versions of themselves. */
function keepsStructure(removed: readonly Block[], inserted: readonly Block[]): boolean {
  return (
    removed.length === inserted.length &&
    removed.every(
      ({ clientId, innerBlocks }, at) =>
        clientId === inserted[at]?.clientId && innerBlocks === inserted[at].innerBlocks,
    )
  );
}

function findBorrowers(tree: Tree, parent: string | null): string[] {
  const block = parent ? getBlock(tree, parent) : undefined;
  return (block ? [...getAncestors(tree, block.clientId), block] : [])
    .filter(({ borrowed }) => borrowed)
    .map(({ clientId, attributes }) => borrowerKey(clientId, attributes.ref));
}

/** Applies steps in turn. `inverse` leads back, to the very block objects that were there. */
export function applySteps(tree: Tree, steps: readonly Step[]): { tree: Tree; inverse: Step[] } {
  const inverse: Step[] = [];
  for (const { parent, index, remove, insert } of steps) {
    const children = getChildren(tree, parent);
    const removed = children.slice(index, index + remove);
    const blocks = withChildren(
      tree,
      parent,
      children.slice(0, index).concat(insert, children.slice(index + remove)),
    );
    tree = keepsStructure(removed, insert) ? { ...tree, blocks } : createTree(blocks, tree);
    const within = findBorrowers(tree, parent);
    inverse.unshift({ parent, index, remove: insert.length, insert: removed, ...(within[0] && { within }) });
  }
  return { tree, inverse };
}
