import { checkHtml } from './check-readable.js';
import { withCurrentName } from './former-names.js';
import { FREEFORM } from './freeform.js';
import {
  escapeDelimiters,
  markCutOff,
  readOpener,
  resolveCutOff,
  setVoid,
  writeCloser,
  writeOpener,
} from './grammar/delimiter.js';
import { SLOT, withoutSlot } from './html/slot.js';
import { hasHtmlBetween, joinBlocks } from './join-blocks.js';
import { createListJoiner, STRETCH_LENGTH } from './join-long-list.js';
import { checkBlockDepth, checkSize } from './limits.js';
import type { GetBlockType } from './parse.js';
import type { BlockSource, Newline, PostSource } from './block.js';
import type { Block, BlockType, SerializeOptions } from './types.js';
import { splitEdges } from './white-space.js';
import { writeChangedShell, writeNewShell } from './write-block.js';
import type { Shell } from './write-form.js';

/** A block's own markup, ready to have its inner blocks put between `head` and `tail`. */
interface Parts {
  opener: string;
  head: string;
  tail: string;
  innerBlocks: readonly Block[];
  source?: BlockSource;
  newline: Newline;
  needsRepair?: boolean;
  /** The whole markup, closed, once it has been asked for. */
  text?: string;
  /** How deep the block stood then. Any deeper, the blocks inside it may be past the limit. */
  depth?: number;
}

/**
 * A longer container is joined again each time. Undo and caches hold many versions of it, which share their inner
 * blocks, but would each come to hold a copy of their text.
 */
const MAX_KEPT_TEXT = 20_000;

/** The post that blocks belong to. Where they come from several, the others were pasted into the first one read. */
function findPost(blocks: readonly Block[]): PostSource | undefined {
  const rank = ({ isCopy, post }: BlockSource) => post.serial + (isCopy ? 2 ** 40 : 0);
  for (
    let level = blocks;
    level.length;
    level = level.flatMap((block) => block.borrowed?.own ?? block.innerBlocks)
  ) {
    let best: BlockSource | undefined;
    for (const { source } of level) if (source && (!best || rank(source) < rank(best))) best = source;
    if (best) return best.post;
  }
  return undefined;
}

const originalPosts = /* @__PURE__ */ new WeakMap<readonly Block[], PostSource | undefined>();

/** An editor passes the same blocks at every key. */
function findOriginalPost(blocks: readonly Block[]): PostSource | undefined {
  if (!originalPosts.has(blocks)) originalPosts.set(blocks, findPost(blocks));
  return originalPosts.get(blocks);
}

/** Throws for a shell that could not be read again. Only the HTML of a known type is ever parsed. */
function cutAtSlot({ opener, html }: Shell, type: BlockType | undefined) {
  readOpener(opener);
  if (type) checkHtml(html);
  const index = html.indexOf(SLOT);
  if (index < 0) return { opener, head: html, tail: '' };
  return { opener, head: html.slice(0, index), tail: withoutSlot(html.slice(index)) };
}

interface Serializer {
  serialize(blocks: readonly Block[] | Block, options?: SerializeOptions): string;
  getBlockContent(block: Block): string;
  /** Whether an edit to a block has no place in its markup, so that saving has to rewrite or add to the block. */
  needsRepair(block: Block): boolean;
}

export function createSerializer(getBlockType: GetBlockType): Serializer {
  const cache = new WeakMap<Block, Parts>();
  const joinLongList = createListJoiner();
  // Nearly no post has a cut-off delimiter, and looking for one would read the whole post at every key press.
  let hasCutOff = false;

  function finish(markup: string): string {
    const resolved = hasCutOff ? resolveCutOff(markup) : markup;
    checkSize(resolved.length);
    return resolved;
  }

  function guard(html: string): string {
    const marked = markCutOff(html);
    hasCutOff ||= marked !== html;
    return marked;
  }

  function makeParts(block: Block, newline: Newline): Parts {
    const { name, innerBlocks, source, borrowed } = block;
    if (borrowed) return makeParts({ ...block, innerBlocks: borrowed.own, borrowed: undefined }, newline);
    const type = name === FREEFORM ? undefined : getBlockType(name);
    if (source?.name !== name) {
      const shell = writeNewShell(block, getBlockType, newline);
      return { ...cutAtSlot(shell, type), innerBlocks: shell.innerBlocks ?? innerBlocks, newline };
    }

    const shell = writeChangedShell(block, source, getBlockType, newline);
    if (shell) {
      const { innerBlocks: held = innerBlocks, needsRepair, isRenamed } = shell;
      const named = isRenamed ? withCurrentName(block).source : source;
      return { ...cutAtSlot(shell, type), innerBlocks: held, source: named, newline, needsRepair };
    }

    const { opener, pieces } = source;
    const tail = pieces.length > 1 ? (pieces.at(-1) ?? '') : '';
    return {
      opener,
      head: pieces[0] ?? '',
      tail,
      innerBlocks: source.deprecation?.innerBlocks?.before ?? innerBlocks,
      source,
      newline,
    };
  }

  function getParts(block: Block, newline: Newline, depth: number): Parts {
    checkBlockDepth(depth);
    let parts = cache.get(block);
    if (parts?.newline !== newline) cache.set(block, (parts = makeParts(block, newline)));
    return parts;
  }

  /** `isAtEnd` says that nothing follows, which is the one place where a block may stay unclosed. */
  function write(block: Block, newline: Newline, depth: number, isAtEnd = false): string {
    const parts = getParts(block, newline, depth);
    const { head, tail, innerBlocks, source } = parts;
    const isBare = block.name === FREEFORM && !source?.opener;
    if (isBare && depth === 1 && !innerBlocks.length) return guard(splitEdges(head)[1]);
    const staysOpen = isAtEnd && !isBare && source?.closer === '' && !source.isVoid;
    if (parts.text !== undefined && !staysOpen && depth <= (parts.depth ?? 0)) return parts.text;

    // Inside another block, freeform HTML needs delimiters to stay a block, and a stray closer in it would close one.
    const opener = isBare ? writeOpener(FREEFORM) : parts.opener;
    const html =
      (isBare ? escapeDelimiters(head) : guard(head)) +
      writeList(innerBlocks, newline, depth + 1, staysOpen && !tail, source) +
      guard(tail);
    if (staysOpen) return opener + html;

    let text: string;
    if (source?.closer) text = opener + html + source.closer;
    else if (!html) text = setVoid(opener, true);
    else {
      // To read the end of `html` would make one copy of all the inner blocks' text.
      const gap = (tail || html).endsWith('\n') ? '' : newline;
      text = setVoid(opener, false) + html + gap + writeCloser(block.name);
    }
    if (!innerBlocks.length || text.length <= MAX_KEPT_TEXT) Object.assign(parts, { text, depth });
    return text;
  }

  function writeList(
    blocks: readonly Block[],
    newline: Newline,
    depth: number,
    isAtEnd: boolean,
    parent?: BlockSource,
  ) {
    const writeOne = (block: Block, index: number) =>
      write(block, newline, depth, isAtEnd && index === blocks.length - 1);
    return blocks.length > STRETCH_LENGTH && !(parent && hasHtmlBetween(parent))
      ? joinLongList(blocks, newline, depth, writeOne)
      : joinBlocks(blocks, blocks.map(writeOne), newline, parent, guard);
  }

  function writeContent(block: Block, newline: Newline, depth: number): string {
    const { head, tail, innerBlocks, source } = getParts(block, newline, depth);
    const texts = innerBlocks.map((inner) => writeContent(inner, newline, depth + 1));
    return splitEdges(head + joinBlocks(innerBlocks, texts, newline, source) + tail)[1];
  }

  const getNewline = (block: Block) => cache.get(block)?.newline ?? block.source?.post.newline ?? '\n';

  return {
    serialize(blocks, options) {
      if (typeof blocks !== 'object' || blocks === null) {
        throw new TypeError(
          `Only a block or an array of blocks can be serialized, not ${blocks === null ? null : typeof blocks}.`,
        );
      }
      if ('name' in blocks) return finish(write(blocks, findPost([blocks])?.newline ?? '\n', 1));
      const {
        head = '',
        tail = '',
        newline = '\n',
      } = (options?.original && findOriginalPost(options.original)) ?? findPost(blocks) ?? {};
      const body = writeList(blocks, newline, 1, true);
      return body && finish(head + body + tail);
    },
    getBlockContent: (block) => writeContent(block, getNewline(block), 1),
    needsRepair: (block) =>
      block.source?.name === block.name && Boolean(getParts(block, getNewline(block), 1).needsRepair),
  };
}
