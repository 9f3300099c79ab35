import type { BlockSource, Newline } from './block.js';
import type { Block } from './types.js';
import { isBlank } from './white-space.js';

/** The white space that was between two blocks if they are neighbours still, and otherwise an empty line. */
export function getGap(previous: Block, next: Block, newline: Newline): string {
  const [a, b] = [previous.source?.place, next.source?.place];
  return a && b && a.list === b.list && a.index + 1 === b.index && isBlank(b.gap) ? b.gap : newline + newline;
}

/**
 * Gives each block one of its parent's places, in rising order. The blocks that were there share out the places that
 * they had, and a newcomer takes a vacant one or joins its neighbour.
 */
function assignPlaces(blocks: readonly Block[], { innerList, pieces }: BlockSource): number[] {
  const indexes = blocks.map(({ source }) =>
    source?.place.list === innerList ? source.place.index : undefined,
  );
  const taken = indexes.filter((index) => index !== undefined).sort((a, b) => b - a);
  let place = -1;
  return indexes.map((index) => {
    if (index !== undefined) place = taken.pop() ?? place;
    else if (place + 1 < (taken.at(-1) ?? pieces.length - 1)) place++;
    return Math.max(place, 0);
  });
}

const withHtmlBetween = /* @__PURE__ */ new WeakMap<BlockSource, boolean>();

/** Whether a block was read with more than white space between its inner blocks. */
export function hasHtmlBetween(source: BlockSource): boolean {
  if (source.pieces.length < 3) return false;
  if (!withHtmlBetween.has(source)) withHtmlBetween.set(source, !source.pieces.slice(1, -1).every(isBlank));
  return withHtmlBetween.get(source) === true;
}

/** Joins the texts of sibling blocks. Any HTML that their parent had between them is kept, once and in order. */
export function joinBlocks(
  blocks: readonly Block[],
  texts: readonly string[],
  newline: Newline,
  parent?: BlockSource,
  writeHtml = (html: string) => html,
): string {
  const between = parent && hasHtmlBetween(parent) ? parent.pieces.slice(1, -1) : undefined;
  const places = parent && between ? assignPlaces(blocks, parent) : [];
  const htmlBetween = (from: number, to?: number) =>
    between
      ?.slice(from, to)
      .filter((piece) => !isBlank(piece))
      .map(writeHtml)
      .join('') ?? '';

  let joined = '';
  let previous: Block | undefined;
  let place = 0;
  blocks.forEach((block, index) => {
    const text = texts[index];
    if (!text) return;
    const next = places[index] ?? 0;
    joined += (htmlBetween(place, next) || (previous ? getGap(previous, block, newline) : '')) + text;
    previous = block;
    place = next;
  });
  return joined + htmlBetween(place);
}
