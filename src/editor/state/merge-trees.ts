import type { Block, BlockRegistry } from '../../blocks/index.js';
import { isEqual, isRecord, keysOfEither, own } from '../../blocks/json-value.js';
import { findGaps, mergeText, type Grain } from '../../rich-text/text-changes.js';
import { isSameList } from './same-list.js';
import { createParagraph } from './text-blocks.js';
import { createTree, getBlock, type Tree } from './tree.js';

const hasSameShell = (a: Block, b: Block) =>
  a.attributes === b.attributes ||
  (a.name === b.name && a.source === b.source && isEqual(a.attributes, b.attributes));

const isUnchanged = (a: Block, b: Block | undefined): boolean =>
  a === b ||
  (a.clientId === b?.clientId &&
    hasSameShell(a, b) &&
    a.innerBlocks.length === b.innerBlocks.length &&
    a.innerBlocks.every((inner, at) => isUnchanged(inner, b.innerBlocks[at])));

/**
 * A post with the changes that each of two sides made to `base`. Blocks are known by their ids. Where both cannot be
 * kept, ours is, and `hasConflict` says so.
 */
export function mergeTrees(
  registry: BlockRegistry,
  base: Tree,
  ours: Tree,
  theirs: Tree,
  grain: Grain,
): { tree: Tree; hasConflict: boolean } {
  if (base.blocks === ours.blocks) return { tree: theirs, hasConflict: false };
  let hasConflict = false;
  function prefer<T>(mine: T): T {
    hasConflict = true;
    return mine;
  }

  function mergeValue(was: unknown, mine: unknown, other: unknown, isText: boolean): unknown {
    if (isEqual(was, mine)) return other;
    if (isEqual(was, other) || isEqual(mine, other)) return mine;
    if (isText && typeof was === 'string' && typeof mine === 'string' && typeof other === 'string')
      return mergeText(was, mine, other, grain) ?? prefer(mine);
    if (Array.isArray(was) && Array.isArray(mine) && Array.isArray(other))
      return was.length === mine.length && was.length === other.length
        ? was.map((item, at) => mergeValue(item, mine[at], other[at], false))
        : prefer(mine);
    if (!isRecord(mine) || !isRecord(other)) return prefer(mine);
    const start = isRecord(was) ? was : {};
    return Object.fromEntries(
      keysOfEither(mine, other).map((key) => [
        key,
        mergeValue(own(start, key), own(mine, key), own(other, key), key === 'content'),
      ]),
    );
  }

  /** A block but for its inner blocks. */
  function mergeShell(was: Block | undefined, mine: Block, other: Block): Block {
    if (hasSameShell(mine, other) || (was && hasSameShell(was, mine))) return other;
    if (was && hasSameShell(was, other)) return mine;
    if (!was || was.name !== mine.name || was.source !== mine.source) return prefer(mine);
    const schemas = registry.getBlockType(other.name)?.attributes ?? {};
    const attributes = keysOfEither(mine.attributes, other.attributes).map((key) => {
      const [a, b, c] = [was, mine, other].map((block) => own(block.attributes, key));
      const source = own(schemas, key)?.source ?? '';
      return [key, mergeValue(a, b, c, key === 'content' || /^(rich-text|html|text)$/.test(source))] as const;
    });
    // A block of another type may have no place for what we changed.
    const isHeld = attributes.every(([key, value]) => key in schemas || value === other.attributes[key]);
    if (other.name !== mine.name && !isHeld) return prefer(mine);
    return { ...other, attributes: Object.fromEntries(attributes) };
  }

  function mergeOrder(parent: string | null): readonly string[] {
    const [was = [], mine = [], other = []] = [base, ours, theirs].map(({ order }) => order.get(parent));
    const gaps = findGaps(was, mine);
    const taken = gaps.flatMap(({ from, to }) => was.slice(from, to));
    const put = new Set(gaps.flatMap(({ newFrom, newTo }) => mine.slice(newFrom, newTo)));
    for (const id of taken) {
      const block = getBlock(theirs, id);
      if (block && !ours.places.has(id) && !isUnchanged(block, getBlock(base, id))) hasConflict = true;
    }
    for (const id of mine) {
      const block = theirs.places.has(id) ? undefined : getBlock(base, id);
      if (!block) continue;
      if (isUnchanged(block, getBlock(ours, id))) put.delete(id);
      else put.add(prefer(id));
    }

    const staying = new Set(other);
    for (const id of [...taken, ...put]) staying.delete(id);
    // What we put somewhere follows the block that it follows with us.
    const followers = new Map<string | null, string[]>([[null, []]]);
    let last = followers.get(null);
    for (const id of mine) {
      if (put.has(id)) last?.push(id);
      else if (staying.has(id)) followers.set(id, (last = []));
    }
    return [null, ...staying].flatMap((id) => [...(id ? [id] : []), ...(followers.get(id) ?? [])]);
  }

  const placed = new Set<string>();
  function mergeList(parent: string | null): Block[] {
    return mergeOrder(parent).flatMap((id) => {
      const [was, mine, other] = [base, ours, theirs].map((tree) => getBlock(tree, id));
      const shell = mine && other ? mergeShell(was, mine, other) : (mine ?? other);
      if (!shell || placed.has(id)) return [];
      placed.add(id);
      // Stored content is not the owner's to change.
      const lender = [mine, other].find(
        (one) => one?.borrowed && one.attributes.ref === shell.attributes.ref,
      );
      if (lender) return { ...shell, innerBlocks: lender.innerBlocks, borrowed: lender.borrowed };
      const hasInner = Boolean(mine?.innerBlocks.length || other?.innerBlocks.length);
      const innerBlocks = hasInner ? mergeList(id) : shell.innerBlocks;
      const whole = [other, mine].find(
        (one) => one?.attributes === shell.attributes && isSameList(one.innerBlocks, innerBlocks),
      );
      return whole ?? { ...shell, innerBlocks };
    });
  }

  const blocks = mergeList(null);
  const tree = isSameList(blocks, theirs.blocks)
    ? theirs
    : createTree(blocks.length > 0 ? blocks : createParagraph(registry), theirs);
  // Each side may have moved a block into one that the other moved or took away.
  const isWhole = [...ours.places.keys()].every((id) => !theirs.places.has(id) || tree.places.has(id));
  return isWhole ? { tree, hasConflict } : { tree: ours, hasConflict: true };
}
