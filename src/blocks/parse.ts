import { createClientId } from './create-block.js';
import { FREEFORM } from './freeform.js';
import { readRawBlocks, type RawBlock } from './grammar/raw-blocks.js';
import { toTemplate, withoutSlot } from './html/slot.js';
import { checkSize } from './limits.js';
import { recognize, type Recognized } from './recognize.js';
import type { Place, PostSource } from './block.js';
import type { Block, BlockType } from './types.js';
import { splitEdges } from './white-space.js';

export type GetBlockType = (name: string) => BlockType | undefined;

let postCount = 0;

function readContent(raw: RawBlock, innerBlocks: Block[], type: BlockType | undefined): Recognized {
  if (raw.name === FREEFORM) {
    return {
      attributes: { content: splitEdges(withoutSlot(toTemplate(raw.pieces)))[1] },
      innerBlocks,
      isValid: true,
    };
  }
  if (type) return recognize(type, raw, innerBlocks);
  return { attributes: raw.json ?? {}, innerBlocks, isValid: raw.json !== undefined };
}

function toBlock(raw: RawBlock, place: Place, post: PostSource, getBlockType: GetBlockType): Block {
  const { name, opener, pieces, closer, isVoid } = raw;
  const clientId = createClientId();
  const children = raw.children.map((child, index) =>
    toBlock(child, { list: clientId, index, gap: pieces[index] ?? '' }, post, getBlockType),
  );
  const { attributes, innerBlocks, isValid, deprecation } = readContent(raw, children, getBlockType(name));
  // The source has its own copy, so that a change made to `attributes` in place still shows as a difference.
  const source = {
    name,
    attributes: { ...attributes },
    opener,
    pieces,
    closer,
    isVoid,
    deprecation,
    post,
    place,
    innerList: clientId,
  };
  return { clientId, name, attributes, innerBlocks, isValid, source };
}

export function parse(markup: string, getBlockType: GetBlockType): Block[] {
  if (typeof markup !== 'string')
    throw new TypeError(`The markup to parse must be a string, not ${typeof markup}.`);
  checkSize(markup.length);
  const bom = markup.startsWith('\ufeff') ? '\ufeff' : '';
  const [lead, body, tail] = splitEdges(markup.slice(bom.length));
  const newline = markup[markup.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
  const post: PostSource = { serial: ++postCount, head: bom + lead, tail, newline };

  const blocks: Block[] = [];
  const list = createClientId();
  const add = (raw: RawBlock, gap: string) =>
    blocks.push(toBlock(raw, { list, index: blocks.length, gap }, post, getBlockType));
  const { pieces, children } = readRawBlocks(body);
  pieces.forEach((piece, index) => {
    const [before, html, after] = splitEdges(piece);
    if (html)
      add(
        { name: FREEFORM, json: {}, opener: '', closer: '', isVoid: false, pieces: [html], children: [] },
        before,
      );
    const child = children[index];
    if (child) add(child, html ? after : before);
  });
  return blocks;
}
