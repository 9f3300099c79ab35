import type { Block, BlockRegistry } from '../../blocks/index.js';
import { isRecord } from '../../blocks/json-value.js';
import { isAllowedInside } from '../../blocks/placement.js';
import { getAncestors, getBlock, type Step, type Tree } from './tree.js';

/** `all` fixes a list of blocks. `insert` lets them be reordered. `contentOnly` also fixes their design. */
export type TemplateLock = 'all' | 'insert' | 'contentOnly' | false;

/** How a list of blocks behaves, as its `InnerBlocks` or the editor says. */
export interface ListSettings {
  allowedBlocks?: boolean | readonly string[];
  templateLock?: TemplateLock;
  orientation?: 'horizontal' | 'vertical';
  /** What the list's appender adds, and what Enter makes there. Default: a paragraph. */
  defaultBlock?: { name: string; attributes?: object };
}

/** Why an edit is refused, and the block that it is about. */
export interface Refusal {
  reason: 'read-only' | 'move-locked' | 'remove-locked' | 'list-locked' | 'not-allowed' | 'past-limit';
  name?: string;
  /** Which limit of the parser the post would pass, as a sentence. */
  limit?: string;
}

/** The part of the editor's state that the rules read. */
interface Known {
  readonly registry: BlockRegistry;
  readonly tree: Tree;
  readonly lists: ReadonlyMap<string | null, ListSettings>;
}

const isTemplateLock = (value: unknown): value is TemplateLock =>
  value === false || value === 'all' || value === 'insert' || value === 'contentOnly';

/** A list with no lock of its own has that of the list round it. No list lifts `contentOnly`. */
export function getTemplateLock(state: Known, parent: string | null): TemplateLock {
  if (parent === null) return state.lists.get(null)?.templateLock ?? false;
  const outer = getTemplateLock(state, state.tree.places.get(parent)?.parent ?? null);
  if (outer === 'contentOnly') return outer;
  const attribute = getBlock(state.tree, parent)?.attributes.templateLock;
  return isTemplateLock(attribute) ? attribute : (state.lists.get(parent)?.templateLock ?? outer);
}

/** Whether a block is in a list whose structure and design are fixed. */
export const isInContentOnly = (state: Known, clientId: string) =>
  getTemplateLock(state, state.tree.places.get(clientId)?.parent ?? null) === 'contentOnly';

/**
 * Whether only a block's text and media are offered for editing. That goes for a container that has the lock as an
 * attribute, and not for one whose `edit` sets it: the settings of that block are the way to design what is in it.
 */
export const isContentOnly = (state: Known, clientId: string) =>
  getBlock(state.tree, clientId)?.attributes.templateLock === 'contentOnly' ||
  isInContentOnly(state, clientId);

function isLocked(state: Known, clientId: string, action: 'move' | 'remove'): boolean {
  const { lock } = getBlock(state.tree, clientId)?.attributes ?? {};
  const own = isRecord(lock) ? lock[action] : undefined;
  if (typeof own === 'boolean') return own;
  const outer = getTemplateLock(state, state.tree.places.get(clientId)?.parent ?? null);
  return action === 'remove' ? outer !== false : outer !== false && outer !== 'insert';
}

export const canMove = (state: Known, clientId: string) => !isLocked(state, clientId, 'move');
export const canRemove = (state: Known, clientId: string) => !isLocked(state, clientId, 'remove');

function fits({ registry, tree, lists }: Known, name: string, parent: string | null): boolean {
  const block = parent ? getBlock(tree, parent) : undefined;
  const outer = block ? [...getAncestors(tree, block.clientId), block].map((one) => one.name) : [];
  const listed = block?.attributes.allowedBlocks;
  const allowed = Array.isArray(listed) ? (listed as string[]) : lists.get(parent)?.allowedBlocks;
  return isAllowedInside(registry.getBlockType, name, outer, allowed);
}

function count(tree: Tree, name: string): number {
  return [...tree.places.keys()].filter((id) => getBlock(tree, id)?.name === name).length;
}

const isSingle = ({ registry }: Known, name: string) =>
  registry.getBlockType(name)?.supports.multiple === false;

/** Whether a new block of this type may go in a list. */
export function canInsert(state: Known, name: string, parent: string | null): boolean {
  if (getTemplateLock(state, parent) || !fits(state, name, parent)) return false;
  return !isSingle(state, name) || count(state.tree, name) === 0;
}

const idsOf = (blocks: readonly Block[]): string[] =>
  blocks.flatMap(({ clientId, innerBlocks }) => [clientId, ...idsOf(innerBlocks)]);

/** The blocks that steps take out and put back in another order. One that others merely pass has not moved. */
function findReordered(steps: readonly Step[], inverse: readonly Step[], before: Tree): Set<string> {
  const reordered = new Set<string>();
  steps.forEach(({ insert }, index) => {
    const removed = new Set(idsOf(inverse.at(-1 - index)?.insert ?? []));
    const scan = (blocks: readonly Block[], isInPlace: (id: string) => boolean) => {
      let last = -1;
      for (const { clientId, innerBlocks } of blocks) {
        const place = before.places.get(clientId);
        if (place && (!isInPlace(clientId) || place.index < last)) reordered.add(clientId);
        last = Math.max(last, place?.index ?? -1);
        scan(innerBlocks, () => true);
      }
    };
    scan(insert, (id) => removed.has(id));
  });
  return reordered;
}

/**
 * Judges an edit by what it does to the tree, and not by what it is called, so that no cut, drag, merge or transform
 * gets round a lock. A block that goes with its parent is the parent's affair.
 */
export function findRefusal(
  state: Known,
  steps: readonly Step[],
  result: { tree: Tree; inverse: readonly Step[] },
): Refusal | undefined {
  const [before, after] = [state.tree, result.tree];
  if (before.places === after.places) return undefined;
  const next = { ...state, tree: after };
  const refuse = (reason: Refusal['reason'], tree: Tree, id: string) => ({
    reason,
    name: getBlock(tree, id)?.name,
  });
  const reordered = findReordered(steps, result.inverse, before);

  for (const id of new Set(result.inverse.flatMap(({ insert }) => idsOf(insert)))) {
    const [was, is] = [before.places.get(id), after.places.get(id)];
    if (!was || (!is && was.parent && !after.places.has(was.parent))) continue;
    const leaves = is?.parent !== was.parent;
    if (is && (leaves || reordered.has(id)) && !canMove(state, id)) return refuse('move-locked', before, id);
    if (leaves && !canRemove(state, id)) return refuse('remove-locked', before, id);
  }

  for (const id of new Set(steps.flatMap(({ insert }) => idsOf(insert)))) {
    const [was, is] = [before.places.get(id), after.places.get(id)];
    const name = getBlock(after, id)?.name;
    if (!is || !name) continue;
    const isOldList = is.parent === null || before.places.has(is.parent);
    const arrives = was?.parent !== is.parent;
    // What a new block brings inside it is its own affair.
    if (!was && !isOldList) continue;
    if (arrives && isOldList && getTemplateLock(state, is.parent)) return refuse('list-locked', after, id);
    // A block that is carried along may have left the ancestor that it needs.
    if (!fits(next, name, is.parent) && (arrives || fits(state, name, is.parent)))
      return refuse('not-allowed', after, id);
    if (!was && isSingle(state, name) && count(after, name) > 1) return refuse('not-allowed', after, id);
  }
  return undefined;
}
