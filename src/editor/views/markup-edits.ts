import type { Block, BlockRegistry } from '../../blocks/index.js';
import { isEqual, isRecord } from '../../blocks/json-value.js';
import { __, sprintf } from '../../i18n/index.js';
import { getBlockTitle } from '../block-labels.js';
import { describeRefusal } from '../refusal-text.js';
import { arriveAt, removeBlocks, replaceBlocks, type Edit } from '../state/block-edits.js';
import { checkEdit, type EditorState } from '../state/editor-state.js';
import { END } from '../state/selection.js';
import { withAttributes } from '../state/text-blocks.js';
import { getBlock } from '../state/tree.js';
import { markupOf } from '../state/markup-of.js';

const locksOf = ({ attributes: { lock, templateLock, allowedBlocks } }: Block) => ({
  move: isRecord(lock) ? lock.move : undefined,
  remove: isRecord(lock) ? lock.remove : undefined,
  templateLock,
  allowedBlocks,
});

/** For each block of `after`, the one of `before` that it is a version of: the most alike, and the first of those. */
function pair(
  registry: BlockRegistry,
  before: readonly Block[],
  after: readonly Block[],
): (Block | undefined)[] {
  const pairs = after.map((): Block | undefined => undefined);
  const free = new Set(before);
  const text = (block?: Block) => block && markupOf(registry, block);
  const take = (index: number, block?: Block) => block && free.delete(block) && (pairs[index] = block);
  const shared = Math.min(before.length, after.length);
  let head = 0;
  for (; head < shared && text(before[head]) === text(after[head]); head++) take(head, before[head]);
  for (let back = 1; head + back <= shared && text(before.at(-back)) === text(after.at(-back)); back++)
    take(after.length - back, before.at(-back));

  const likenesses = [
    text,
    (block: Block) => block.name + JSON.stringify(locksOf(block)),
    ({ name }: Block) => name,
  ];
  for (const keyOf of likenesses) {
    const waiting = new Map<string | undefined, Block[]>();
    for (const block of [...free].reverse()) {
      const key = keyOf(block);
      if (!waiting.get(key)?.push(block)) waiting.set(key, [block]);
    }
    after.forEach((block, index) => pairs[index] ?? take(index, waiting.get(keyOf(block))?.pop()));
  }
  return pairs;
}

/** Gives blocks that were read afresh the ids of those that they were, by which locks are judged. */
function identify(registry: BlockRegistry, before: readonly Block[], after: readonly Block[]): Block[] {
  const pairs = pair(registry, before, after);
  return after.map((block, index) => {
    const was = pairs[index];
    if (!was) return block;
    const [locks, newLocks] = [locksOf(was), locksOf(block)];
    // A lock may be added. `false` and `insert` may not: they could lift the lock of the list round the block.
    const isKept =
      isEqual(locks.allowedBlocks, newLocks.allowedBlocks) &&
      (['move', 'remove', 'templateLock'] as const).every(
        (key) =>
          isEqual(locks[key], newLocks[key]) || (!locks[key] && newLocks[key] && newLocks[key] !== 'insert'),
      );
    if (!isKept) {
      // translators: %s is a block's title.
      const message = __('The lock of %s cannot be changed or lifted in its markup.', 'quoin');
      throw new Error(sprintf(message, getBlockTitle(registry, was.name)));
    }
    // Stored content is not in the markup, and may have changes that are still to be saved.
    const { clientId, innerBlocks, borrowed } = was;
    const hasOwn = block.innerBlocks.length > 0 || Boolean(borrowed?.own.length);
    if (borrowed && !hasOwn && was.attributes.ref === block.attributes.ref)
      return { ...block, clientId, innerBlocks, borrowed };
    return {
      ...block,
      clientId,
      innerBlocks: identify(registry, borrowed?.own ?? innerBlocks, block.innerBlocks),
    };
  });
}

function checked(state: EditorState, edit: Edit): Edit {
  const refusal = edit && checkEdit(state, edit);
  if (refusal) throw new Error(describeRefusal(state.registry, refusal));
  return edit;
}

/** Makes the post this markup. Throws, with a message for the user, past a limit or against a lock. */
export function rewritePost(state: EditorState, markup: string): Edit {
  const { registry, tree } = state;
  const insert = identify(registry, tree.blocks, registry.parse(markup));
  return checked(state, { steps: [{ parent: null, index: 0, remove: tree.blocks.length, insert }] });
}

/** The same for one block, which keeps its id and its lock if the markup still has a block of its type. */
export function rewriteBlock(state: EditorState, clientId: string, markup: string): Edit {
  const { registry, tree } = state;
  const block = getBlock(tree, clientId);
  if (!block) return undefined;
  const read = registry.parse(markup).map((one) => registry.cloneBlock(one));
  const { lock } = block.attributes;
  const own = read.find(({ name }) => name === block.name);
  const isLockLost = lock && !read.some(({ attributes }) => isEqual(attributes.lock, lock));
  const locked = read.map((one) => (one === own && isLockLost ? withAttributes(one, { lock }) : one));
  const blocks = identify(registry, [block], locked);
  const landing = blocks.find((one) => one.clientId === clientId) ?? blocks[0];
  return checked(
    state,
    landing
      ? replaceBlocks(state, clientId, blocks, arriveAt(state, landing, END))
      : removeBlocks(state, clientId),
  );
}
