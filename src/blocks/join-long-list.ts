import type { Newline } from './block.js';
import { getGap, joinBlocks } from './join-blocks.js';
import type { Block } from './types.js';

export const STRETCH_LENGTH = 32;

interface Stretch {
  blocks: readonly Block[];
  newline: Newline;
  depth: number;
  text: string;
  /** The first and last of its blocks that write anything. */
  first?: Block;
  last?: Block;
}

/**
 * Makes a function that joins a list with only white space between its blocks. It keeps the text of each stretch of
 * them, so that a key in a long post visits a few blocks and not all. The last block is always written, as it alone
 * may depend on what follows it.
 */
export function createListJoiner() {
  const stretches = new WeakMap<Block, Stretch>();

  return (
    blocks: readonly Block[],
    newline: Newline,
    depth: number,
    write: (block: Block, index: number) => string,
  ): string => {
    function readStretch(start: number): Stretch {
      const head = blocks[start] as Block;
      const isLast = start + STRETCH_LENGTH >= blocks.length;
      const kept = isLast ? undefined : stretches.get(head);
      const isAsKept = kept?.blocks.every((block, index) => block === blocks[start + index]);
      if (isAsKept && kept?.newline === newline && kept.depth === depth) return kept;

      const own = blocks.slice(start, start + STRETCH_LENGTH);
      const texts = own.map((block, index) => write(block, start + index));
      const written = own.filter((_block, index) => texts[index]);
      const text = joinBlocks(own, texts, newline);
      const stretch = { blocks: own, newline, depth, text, first: written[0], last: written.at(-1) };
      if (!isLast) stretches.set(head, stretch);
      return stretch;
    }

    let joined = '';
    let previous: Block | undefined;
    for (let start = 0; start < blocks.length; start += STRETCH_LENGTH) {
      const { text, first, last } = readStretch(start);
      if (!first) continue;
      joined += (previous ? getGap(previous, first, newline) : '') + text;
      previous = last;
    }
    return joined;
  };
}
