import { getOrMake } from '../../blocks/get-or-make.js';
import type { Block } from '../../blocks/index.js';
import type { History, HistoryEntry } from './history.js';
import { getBlock, type Step, type Tree } from './tree.js';

const MAX_ENTRIES = 2000;
/** More than the largest post, so that deleting all of one can be undone after other edits too. */
const MAX_CHARACTERS = 64 * 2 ** 20;
/** About what a block's objects take, besides its text. */
const BLOCK_OVERHEAD = 500;

function lengthOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 0;
  return Object.values(value).reduce((sum: number, member) => sum + lengthOf(member), 0);
}

/** The characters of the blocks that history alone holds. Those that are still in the post cost nothing. */
function weigh(blocks: readonly Block[], tree: Tree): number {
  let sum = 0;
  for (const block of blocks) {
    if (getBlock(tree, block.clientId) === block) continue;
    const own = Math.max(lengthOf(block.attributes), lengthOf(block.source?.pieces));
    sum += BLOCK_OVERHEAD + own + weigh(block.innerBlocks, tree);
  }
  return sum;
}

// A step is weighed once, against the tree that its edit led to.
const weights = /* @__PURE__ */ new WeakMap<Step, number>();

/** Forgets the oldest undo steps while they are too many, or hold too much. The latest always stays. */
export function trimHistory(history: History, tree: Tree): History {
  const weightOf = ({ steps }: HistoryEntry) =>
    steps.reduce((sum, step) => sum + getOrMake(weights, step, () => weigh(step.insert, tree)), 0);
  const { undo } = history;
  let total = 0;
  const lastToGo = undo.findLastIndex((entry, index) => {
    total += weightOf(entry);
    return index < undo.length - 1 && (total > MAX_CHARACTERS || undo.length - index > MAX_ENTRIES);
  });
  return lastToGo < 0 ? history : { ...history, undo: undo.slice(lastToGo + 1) };
}
