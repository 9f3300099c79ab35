import { createClientId } from './create-block.js';
import { readFormerName } from './former-names.js';
import { FREEFORM } from './freeform.js';
import { createLocator } from './grammar/locate.js';
import { readRawBlocks, type RawBlock } from './grammar/raw-blocks.js';
import { toTemplate, withoutSlot } from './html/slot.js';
import { checkMarkup } from './limits.js';
import { recognize, type Recognized } from './recognize.js';
import type { Place, Position, PostSource } from './block.js';
import type { Block, BlockType } from './types.js';
import { splitEdges } from './white-space.js';

export type GetBlockType = (name: string) => BlockType | undefined;

let postCount = 0;

function readContent(
  raw: RawBlock,
  block: Omit<Block, 'attributes' | 'isValid'>,
  type?: BlockType,
): Recognized {
  const { innerBlocks } = block;
  if (raw.name === FREEFORM) {
    return {
      attributes: { content: splitEdges(withoutSlot(toTemplate(raw.pieces)))[1] },
      innerBlocks,
      isValid: true,
    };
  }
  if (type) return recognize(type, raw, block);
  return { attributes: raw.json ?? {}, innerBlocks, isValid: raw.json !== undefined };
}

/** `types` are asked for their former names. */
export function parse(markup: string, getBlockType: GetBlockType, types: readonly BlockType[] = []): Block[] {
  checkMarkup(markup);
  const bom = markup.startsWith('\ufeff') ? '\ufeff' : '';
  const [lead, body, tail] = splitEdges(markup.slice(bom.length));
  const newline = markup[markup.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
  const post: PostSource = { serial: ++postCount, head: bom + lead, tail, newline };
  const locate = createLocator(markup);

  function toBlock(found: RawBlock, place: Place): Block {
    const { raw, renamed } = readFormerName(found, getBlockType(found.name) ? [] : types);
    const { name, opener, pieces, closer, isVoid } = raw;
    const clientId = createClientId();
    const position = locate(post.head.length + raw.start);
    const children = raw.children.map((child, index) =>
      toBlock(child, { list: clientId, index, gap: pieces[index] ?? '' }),
    );
    const { attributes, innerBlocks, isValid, deprecation } = readContent(
      raw,
      { clientId, name, innerBlocks: children },
      getBlockType(name),
    );
    // The source has its own copy, so that a change made to `attributes` in place still shows as a difference.
    const source = {
      name,
      attributes: { ...attributes },
      opener,
      pieces,
      closer,
      isVoid,
      ...(renamed && { renamed }),
      deprecation,
      post,
      place,
      position,
      innerList: clientId,
    };
    return { clientId, name, attributes, innerBlocks, isValid, source };
  }

  const blocks: Block[] = [];
  const list = createClientId();
  const add = (raw: RawBlock, gap: string) => blocks.push(toBlock(raw, { list, index: blocks.length, gap }));
  const { pieces, children } = readRawBlocks(body);
  pieces.forEach((piece, index) => {
    const [before, html, after] = splitEdges(piece);
    if (html) add(toFreeform(html, (children[index - 1]?.end ?? 0) + before.length), before);
    const child = children[index];
    if (child) add(child, html ? after : before);
  });
  return blocks;
}

function toFreeform(html: string, start: number): RawBlock {
  const undelimited = { name: FREEFORM, json: {}, opener: '', closer: '', isVoid: false };
  return { ...undelimited, pieces: [html], children: [], start, end: start + html.length };
}

/** Where a block began in the markup that it was read from. A block that was made or copied has no position. */
export function getBlockPosition({ source }: Block): Position | undefined {
  return source?.isCopy ? undefined : source?.position;
}
