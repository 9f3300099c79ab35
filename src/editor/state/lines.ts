// Nested lists as the lines that a writer sees. An edit of running text cuts and joins these, and so cannot put a word
// out of order, whatever it does to the nesting.
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { isSameList } from './same-list.js';
import { LIST, LIST_ITEM } from './text-blocks.js';
import { getAncestors, type Tree } from './tree.js';

/** A list item without what is under it, or any other block but a list. */
export interface Line {
  readonly block: Block;
  /** The lists that it is in, outermost first. */
  readonly lists: readonly Block[];
  /** Whether it is directly in the last of them, and not inside an item. */
  readonly isItem: boolean;
}

/** The lines of some items, which are in the last of `lists`. */
export function unfoldItems(items: readonly Block[], lists: readonly Block[]): Line[] {
  return items.flatMap((block) =>
    block.name === LIST_ITEM && block.innerBlocks.length > 0
      ? [{ block: { ...block, innerBlocks: [] }, lists, isItem: true }, ...unfold(block.innerBlocks, lists)]
      : { block, lists, isItem: true },
  );
}

export function unfold(blocks: readonly Block[], lists: readonly Block[] = []): Line[] {
  return blocks.flatMap((block) =>
    block.name === LIST && block.innerBlocks.length > 0
      ? unfoldItems(block.innerBlocks, [...lists, block])
      : { block, lists, isItem: false },
  );
}

interface Node {
  block: Block;
  inner: Node[];
}

function build({ block, inner }: Node): Block {
  const innerBlocks = inner.map(build);
  return inner.length === 0 || isSameList(innerBlocks, block.innerBlocks) ? block : { ...block, innerBlocks };
}

/** Nests lines again. Items that have lost the one above them move out, and a list that was cut goes on as a copy. */
export function fold(registry: BlockRegistry, lines: readonly Line[]): Block[] {
  const top: Node[] = [];
  const open: { list: Block; level: number; items: Node[] }[] = [];
  const used = new Set<Block>();
  for (const { block, lists, isItem } of lines) {
    const level = lists.length;
    while (open.length > 0 && (open.at(-2)?.level ?? 0) >= level) open.pop();
    const last = open.at(-1);
    const node = { block, inner: [] };
    if (isItem && last && (last.level >= level || last.items.at(-1)?.block.name !== LIST_ITEM)) {
      if (last.list === lists[open.length - 1]) {
        last.items.push(node);
        last.level = Math.min(last.level, level);
        continue;
      }
      open.pop();
    }
    const siblings = open.at(-1)?.items.at(-1)?.inner ?? top;
    const list = isItem ? lists[open.length] : undefined;
    if (!list) {
      siblings.push(node);
      continue;
    }
    const items = [node];
    const own = used.has(list)
      ? registry.cloneBlock(list, { anchor: undefined, start: undefined }, [])
      : list;
    siblings.push({ block: own, inner: items });
    open.push({ list, level, items });
    used.add(list);
  }
  return top.map(build);
}

/** Whether two lists differ in nothing but their items, and so can become one. */
export function areLikeLists({ name, attributes }: Block, other: Block): boolean {
  const keys = Object.keys({ ...attributes, ...other.attributes });
  const isList = name === LIST && other.name === LIST && !other.attributes.values;
  return isList && keys.every((key) => attributes[key] === other.attributes[key]);
}

/** Moves lines from the lists `from` to those of `onto` that are as deep and like them. */
export function graft(lines: readonly Line[], from: readonly Block[], onto: readonly Block[]): Line[] {
  const targets = from.map((list, depth) => {
    const other = onto[depth];
    return other && areLikeLists(other, list) ? other : list;
  });
  return lines.map((line) => ({
    ...line,
    lists: line.lists.map((list, depth) => (list === from[depth] ? (targets[depth] ?? list) : list)),
  }));
}

/** The outermost list that a block is a line of, or else the block. */
export function outermostList(tree: Tree, block: Block): Block {
  const ancestors = getAncestors(tree, block.clientId);
  const outside = ancestors.findLastIndex(({ name }) => name !== LIST && name !== LIST_ITEM);
  return ancestors[outside + 1] ?? block;
}
