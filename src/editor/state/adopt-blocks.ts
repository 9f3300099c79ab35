import type { Block, BlockRegistry } from '../../blocks/index.js';
import { isEqual } from '../../blocks/json-value.js';
import { findGaps } from '../../rich-text/text-changes.js';
import { createState, toMarkup, type EditorState } from './editor-state.js';
import { isAlike, likeness, wordsIn } from './likeness.js';
import { markupOf } from './markup-of.js';
import { isSameList } from './same-list.js';
import { createTree } from './tree.js';

/** How many places from where it was, counted from either end of its gap, a changed block is looked for. */
const REACH = 8;

/** For each block of `after`, the one of `before` that it is a version of. */
function pairBlocks(registry: BlockRegistry, before: readonly Block[], after: readonly Block[]) {
  const [old = [], next = []] = [before, after].map((list) => list.map((one) => markupOf(registry, one)));
  const gaps = findGaps(old, next);
  const pairs = new Map<number, number>();
  const taken = new Set<number>();
  function pair(at: number, newAt: number) {
    if (taken.has(at) || pairs.has(newAt)) return;
    pairs.set(newAt, at);
    taken.add(at);
  }
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);

  let [at, newAt] = [0, 0];
  for (const gap of [...gaps, { from: old.length, to: 0, newTo: 0 }]) {
    while (at < gap.from) pair(at++, newAt++);
    [at, newAt] = [gap.to, gap.newTo];
  }

  const moved = new Map(gaps.flatMap(({ from, to }) => range(from, to).map((index) => [old[index], index])));
  next.forEach((text, index) => moved.has(text) && pair(moved.get(text) ?? 0, index));

  for (const { from, to, newFrom, newTo } of gaps) {
    const wordsOf = (texts: string[], indexes: number[]) =>
      indexes.map((index) => ({ index, words: wordsIn(texts[index] ?? '') }));
    const olds = wordsOf(old, range(from, to)).filter(({ index }) => !taken.has(index));
    const news = wordsOf(next, range(newFrom, newTo)).filter(({ index }) => !pairs.has(index));
    const near = (middle: number) => news.slice(Math.max(0, middle - REACH), Math.max(0, middle + REACH + 1));
    const offers = olds.flatMap((a, place) =>
      [...new Set([...near(place), ...near(place + news.length - olds.length)])].flatMap((b) => {
        const isOneType = before[a.index]?.name === after[b.index]?.name;
        if (!isOneType && !(a.words && isAlike(a.words, b.words))) return [];
        const lengths = [a.words.length + 1, b.words.length + 1];
        const score = likeness(a.words, b.words) * Math.sqrt(Math.min(...lengths) / Math.max(...lengths));
        const distance = Math.abs(b.index - newFrom - (a.index - from));
        return { a, b, score: score + Number(isOneType) / 10, distance };
      }),
    );
    offers.sort((x, y) => y.score - x.score || x.distance - y.distance);
    for (const { a, b } of offers) pair(a.index, b.index);
  }
  return after.map((_, index) => {
    const was = pairs.get(index) ?? -1;
    return { was: before[was], isUnchanged: old[was] === next[index] };
  });
}

/** Whether a container has changed only in its inner blocks. */
function hasSameShell(was: Block, block: Block): boolean {
  const shellOf = ({ source }: Block) => [source?.opener, source?.pieces[0], source?.pieces.at(-1)];
  return (
    was.name === block.name &&
    block.innerBlocks.length > 0 &&
    isEqual(was.attributes, block.attributes) &&
    (!was.source || isEqual(shellOf(was), shellOf(block)))
  );
}

/** A block that was read afresh, with what its earlier version has and markup does not hold. */
export function inheritFrom(registry: BlockRegistry, was: Block, block: Block): Block {
  const { clientId, borrowed } = was;
  if (was.name !== block.name) return { ...block, clientId };
  const schemas = registry.getBlockType(block.name)?.attributes ?? {};
  const local = Object.entries(was.attributes).filter(([key]) => schemas[key]?.role === 'local');
  const own = { ...block, clientId, attributes: { ...block.attributes, ...Object.fromEntries(local) } };
  if (!borrowed || was.attributes.ref !== block.attributes.ref) return own;
  // An open edit of stored content is known by its mark.
  const isMarkKept = borrowed.own.length + block.innerBlocks.length === 0;
  return {
    ...own,
    innerBlocks: was.innerBlocks,
    borrowed: isMarkKept ? borrowed : { own: block.innerBlocks },
  };
}

/** With `reuses`, a block that has not changed is the very one that it was, with the white space that it had before it. */
function adoptList(
  registry: BlockRegistry,
  before: readonly Block[],
  after: readonly Block[],
  reuses: boolean,
): readonly Block[] {
  const blocks = pairBlocks(registry, before, after).map(({ was, isUnchanged }, index) => {
    const block = after[index] as Block;
    if (!was) return block;
    if (isUnchanged && reuses) return was;
    const heir = inheritFrom(registry, was, block);
    return {
      ...heir,
      attributes: isUnchanged || hasSameShell(was, block) ? was.attributes : heir.attributes,
      innerBlocks: heir.borrowed
        ? heir.innerBlocks
        : adoptList(registry, was.innerBlocks, block.innerBlocks, reuses),
    };
  });
  return isSameList(before, blocks) ? before : blocks;
}

/**
 * Reads markup as a later version of a post. A block keeps its id, and keeps its `attributes` object unless its own
 * markup has changed. Throws if the markup is past a limit.
 */
export function adopt(state: EditorState, markup: string): EditorState {
  const { registry, tree } = state;
  const read = createState(registry, markup);
  const adoptAll = (reuses: boolean) => {
    const blocks = adoptList(registry, tree.blocks, read.tree.blocks, reuses);
    return blocks === tree.blocks ? tree : createTree(blocks, tree);
  };
  // The history holds versions of the post, and they are small only while they share their blocks.
  const sharing = { ...state, tree: adoptAll(true) };
  if (toMarkup(sharing) === markup) return sharing;
  const original = { ...read.original, id: state.original.id };
  return toMarkup({ ...sharing, original }) === markup
    ? { ...sharing, original }
    : { ...state, tree: adoptAll(false), original };
}
