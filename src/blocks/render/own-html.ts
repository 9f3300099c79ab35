import { sealHtml, sealTokens, sourceOf } from '../../html/seal.js';
import { FREEFORM } from '../freeform.js';
import { findDelimiters } from '../grammar/delimiter.js';
import { getAt } from '../json-value.js';
import type { Block } from '../types.js';
import { addParagraphs } from './paragraphs.js';

/**
 * What these save is not for readers as it stands: it is a template to repeat, a message for one case, or a stand-in
 * for what is kept elsewhere. Only a callback can know what to make of it.
 */
const NEEDS_CALLBACK =
  /^(?:core\/(?:(?:post|comment|term)-template|query-(?:no-results|pagination)|comments(?:-pagination|-query-loop)?|post-(?:comments?|content)|template-part|form-submission-notification)|woocommerce\/product-(?:template|collection-no-results))$/;

export const needsCallback = (name: string) => NEEDS_CALLBACK.test(name);

export const isWithheld = ({ attributes }: Block) => getAt(attributes, 'metadata.blockVisibility') === false;

/** A closer with nothing to close is left in the freeform HTML round it. */
function withoutDelimiters(html: string): string {
  let result = '';
  let position = 0;
  for (const { start, end } of findDelimiters(html)) {
    result += html.slice(position, start);
    position = end;
  }
  return result + html.slice(position);
}

/** People open an element in one of these and close it in a later one, to wrap the blocks between. */
const isLoose = (block: Block) =>
  (block.name === FREEFORM || block.name === 'core/html') &&
  block.source?.pieces.length === 1 &&
  !isWithheld(block);

/** The saved HTML of each block of a list, cut at its inner blocks, with nothing in it that could swallow another block. */
export function readOwnHtml(blocks: readonly Block[]): string[][] {
  const piecesOf = ({ source }: Block) => (source?.pieces ?? []).map(withoutDelimiters);
  const loose = sealTokens(blocks.filter(isLoose).flatMap(piecesOf));
  const isClassicPost = blocks.length === 1 && !blocks[0]?.source?.opener;
  let next = 0;
  return blocks.map((block) => {
    if (!isLoose(block)) return sealHtml(piecesOf(block), true);
    const tokens = loose[next++] ?? [];
    return [block.name === FREEFORM ? addParagraphs(tokens, !isClassicPost) : sourceOf(tokens)];
  });
}
