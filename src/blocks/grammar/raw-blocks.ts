import { checkBlockDepth } from '../limits.js';
import type { BlockAttributes } from '../types.js';
import { findDelimiters, readJson } from './delimiter.js';

/** Text cut at each block in it: there is one more piece than there are children. */
interface RawContent {
  pieces: string[];
  children: RawBlock[];
}

export interface RawBlock extends RawContent {
  name: string;
  /** `undefined` if it is broken. */
  json: BlockAttributes | undefined;
  opener: string;
  closer: string;
  isVoid: boolean;
  /** Offsets in the text that was read. */
  start: number;
  end: number;
}

/**
 * Nests the delimiters. As in WordPress, a closer ends the innermost block whatever name it gives, and a block with
 * no closer runs to the end. A closer with nothing to close is text.
 */
export function readRawBlocks(markup: string): RawContent {
  const root: RawContent = { pieces: [], children: [] };
  const open: RawBlock[] = [];
  let position = 0;

  for (const delimiter of findDelimiters(markup)) {
    const { kind, name, start, end } = delimiter;
    const innermost = open.at(-1);
    if (kind === 'closer' && !innermost) continue;
    const parent = innermost ?? root;
    const text = markup.slice(start, end);
    parent.pieces.push(markup.slice(position, start));
    position = end;

    if (kind === 'closer' && innermost) {
      innermost.closer = text;
      innermost.end = end;
      open.pop();
      continue;
    }
    checkBlockDepth(open.length + 1);
    const isVoid = kind === 'void';
    const json = readJson(markup, delimiter);
    const block: RawBlock = {
      name,
      json,
      opener: text,
      closer: '',
      isVoid,
      start,
      end: isVoid ? end : markup.length,
      pieces: isVoid ? [''] : [],
      children: [],
    };
    parent.children.push(block);
    if (!isVoid) open.push(block);
  }

  for (const content of [...open.reverse(), root]) {
    content.pieces.push(markup.slice(position));
    position = markup.length;
  }
  return root;
}
