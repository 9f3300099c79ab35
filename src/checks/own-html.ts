import type { BlockRegistry } from '../blocks/block-registry.js';
import type { Block } from '../blocks/block.js';
import type { HtmlElement } from '../blocks/html/nodes.js';
import { parseHtml } from '../blocks/html/parse-html.js';
import { selectEvery } from '../blocks/html/select.js';
import { SLOT } from '../blocks/html/slot.js';
import type { BlockType } from '../blocks/types.js';
import { FREEFORM } from '../blocks/freeform.js';
import { writeChangedShell, writeCurrentShell, writeNewShell } from '../blocks/write-block.js';
import type { Shell } from '../blocks/write-form.js';
import type { CheckedBlock } from './rule.js';

/** What a block saves, with a slot for its inner blocks. */
interface OwnHtml {
  opener: string;
  root: HtmlElement;
  /** Whether it is the markup that was read, so that its offsets lead back to a line. */
  isSource: boolean;
}

const cache = new WeakMap<Block, OwnHtml & { type?: BlockType }>();

function write(
  block: Block,
  type: BlockType | undefined,
  { getBlockType }: BlockRegistry,
): Shell & { isSource?: boolean } {
  const { source } = block;
  if (source?.name !== block.name) return writeNewShell(block, getBlockType, '\n');
  // An old gallery's pictures are inner blocks now, and would otherwise be judged twice.
  if (type && source.deprecation?.innerBlocks) return writeCurrentShell(block, source, type, '\n');
  const changed = writeChangedShell(block, source, getBlockType, '\n');
  return changed ?? { opener: source.opener, html: source.pieces.join(SLOT), isSource: true };
}

export function readOwnHtml(block: Block, registry: BlockRegistry): OwnHtml {
  const type = block.name === FREEFORM ? undefined : registry.getBlockType(block.name);
  let kept = cache.get(block);
  if (!kept || kept.type !== type) {
    const { opener, html, isSource = false } = write(block, type, registry);
    cache.set(block, (kept = { type, opener, isSource, root: parseHtml(html) }));
  }
  return kept;
}

/** A subject's `select`, with the offsets that fixes need and that are no part of the public type. */
export const selectOwn = ({ block, registry }: CheckedBlock, selector: string): HtmlElement[] =>
  selectEvery(readOwnHtml(block, registry).root, selector);
