import { withDefaults } from './attribute-schema.js';
import { containValues } from './attribute-source.js';
import type { BlockSource } from './block.js';
import { createClientId } from './create-block.js';
import { saveAsRead } from './edit-html.js';
import { FREEFORM } from './freeform.js';
import {
  escapeDelimiters,
  readOpener,
  setVoid,
  updateOpener,
  writeCloser,
  writeOpener,
} from './grammar/delimiter.js';
import { containHtml } from './html/contain.js';
import { parseHtml } from './html/parse-html.js';
import { SLOT, slotIn, toTemplate } from './html/slot.js';
import { addClasses, findExtraClasses, findLeftovers, findSwallowed } from './leftovers.js';
import type { GetBlockType } from './parse.js';
import { allowsExtraClasses } from './recognize.js';
import { saveHtml } from './save-html.js';
import type { Block, BlockType } from './types.js';
import { isBlank, splitEdges } from './white-space.js';
import { recognizeShell, writeChangedShell } from './write-block.js';
import { writeCurrentOpener } from './write-form.js';

type ReadBlock = Block & { source: BlockSource };

const hasSource = (block: Block): block is ReadBlock => block.source?.name === block.name;

function toFreeform(...parts: string[]): Block[] {
  const kept = parts.filter((part) => !isBlank(part)).map((part) => containHtml(splitEdges(part)[1], part));
  if (!kept.length) return [];
  const attributes = { content: kept.join('\n') };
  return [{ clientId: createClientId(), name: FREEFORM, attributes, innerBlocks: [], isValid: true }];
}

/** Broken JSON may hold words that exist nowhere else, so it is kept, in a comment. */
const keepJson = (broken: string) => findSwallowed(broken) || (broken && `<!-- ${broken} -->`);

/** The block with this markup as its source. */
function withMarkup(block: ReadBlock, opener: string, pieces: readonly string[]): Block {
  const isVoid = pieces.length === 1 && isBlank(pieces[0] ?? '');
  const source = {
    ...block.source,
    attributes: { ...block.attributes },
    opener: setVoid(opener, isVoid),
    pieces: isVoid ? [''] : pieces,
    closer: isVoid ? '' : writeCloser(block.name),
    isVoid,
    deprecation: undefined,
  };
  return { ...block, isValid: true, source };
}

/** The block in its current form and what is left over, or `undefined` if that form cannot hold its attributes. */
function rewrite(block: ReadBlock, type: BlockType, broken: string): Block[] | undefined {
  const { source, innerBlocks } = block;
  const root = parseHtml(splitEdges(toTemplate(source.pieces))[1]);
  const { form, saved = parseHtml('') } = saveAsRead(block, type, slotIn(root.html));
  const [is, was] = [withDefaults(type.attributes, block.attributes), source.attributes];
  const attributes = containValues(type.attributes, is, was);
  let fresh: string;
  try {
    fresh = saveHtml(type, attributes, innerBlocks, innerBlocks.length ? SLOT : '');
  } catch {
    return undefined;
  }

  // A block with no HTML of its own, such as one that a server renders, holds its inner blocks bare.
  const html = fresh
    ? addClasses(parseHtml(fresh), allowsExtraClasses(type) ? findExtraClasses(root, saved) : [])
    : innerBlocks.length && root.html === SLOT
      ? SLOT
      : '';
  const held = slotIn(html) ? innerBlocks : [];
  const opener = writeCurrentOpener(
    broken ? { ...source, opener: writeOpener(block.name) } : source,
    type,
    attributes,
  );
  const { newline } = source.post;
  const shell = { opener, html: newline + html + newline };
  if (recognizeShell(type, shell, { ...block, innerBlocks: held }).mismatch) return undefined;

  return [
    withMarkup({ ...block, attributes, innerBlocks: held }, opener, shell.html.split(SLOT)),
    ...toFreeform(keepJson(broken), findLeftovers(root, saved, form), ...source.pieces.slice(1, -1)),
    ...(held.length ? [] : innerBlocks),
  ];
}

/** The last resort: the block's HTML as it would be saved, as freeform HTML, and then its inner blocks. */
function dissolve(block: ReadBlock, getBlockType: GetBlockType, broken: string): Block[] {
  const { source } = block;
  let html = toTemplate(source.pieces);
  try {
    html = writeChangedShell(block, source, getBlockType, source.post.newline)?.html ?? html;
  } catch {
    // If `save` throws, the source is all that there is to keep.
  }
  const own = html.replace(SLOT, () => source.pieces.slice(1, -1).join(''));
  return [...toFreeform(keepJson(broken), escapeDelimiters(own)), ...block.innerBlocks];
}

/**
 * Gives the blocks to put in a block's place so that it is valid in its current form, edits included. Text and media
 * that the form has no room for follow it as freeform HTML, and then any inner blocks that it cannot hold.
 */
export function repairBlock(block: Block, getBlockType: GetBlockType): Block[] {
  if (!hasSource(block) || block.name === FREEFORM) return [block];
  const type = getBlockType(block.name);
  const { opener, pieces } = block.source;
  const { broken } = readOpener(opener);
  if (type) return rewrite(block, type, broken) ?? dissolve(block, getBlockType, broken);
  const mended = updateOpener(broken ? writeOpener(block.name) : opener, () => block.attributes);
  return [withMarkup(block, mended, pieces), ...toFreeform(keepJson(broken))];
}
