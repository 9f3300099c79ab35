import { sprintf } from '../i18n/sprintf.js';
import { __ } from '../i18n/translate.js';
import { FREEFORM } from './freeform.js';
import { readOpener } from './grammar/delimiter.js';
import { isElement, type HtmlElement } from './html/nodes.js';
import { SLOT } from './html/slot.js';
import { messageOf } from './message-of.js';
import type { GetBlockType } from './parse.js';
import { recognize, type Mismatch } from './recognize.js';
import type { Block, BlockType } from './types.js';
import { collapseSpace } from './white-space.js';
import { writeChangedShell, writeNewShell } from './write-block.js';

/** The first place where a block's markup is not what its `save` writes. */
export interface BlockDifference {
  /** The element, as a CSS selector from the block's wrapper down. Empty for the block as a whole. */
  where: string;
  /** What `save` writes there: an attribute, a tag or some text. Empty if it writes nothing. */
  expected: string;
  /** What the markup has there. Empty if it has nothing. */
  found: string;
  /** All of that as a sentence, with long texts cut short. */
  message: string;
}

export type BlockValidation =
  | {
      isValid: true;
      /** The index in `deprecated` of the older form that the markup is in, if it is in one. */
      deprecation?: number;
      difference?: undefined;
    }
  | { isValid: false; deprecation?: undefined; difference: BlockDifference };

const EXCERPT_LENGTH = 120;

function pathTo(element: HtmlElement): string {
  const { name, parent } = element;
  if (!parent) return '';
  const namesakes = parent.children.filter((node) => isElement(node) && node.name === name);
  const step = namesakes.length > 1 ? `${name}:nth-of-type(${namesakes.indexOf(element) + 1})` : name;
  return parent.parent ? `${pathTo(parent)} > ${step}` : step;
}

/** Quotes `text`, from a little before the place where it parts from `other`. */
function excerpt(text: string, other: string): string {
  if (!text) return __('nothing', 'quoin');
  let same = 0;
  while (same < text.length && text[same] === other[same]) same++;
  const start = text.length > EXCERPT_LENGTH ? Math.max(same - EXCERPT_LENGTH / 4, 0) : 0;
  const end = start + EXCERPT_LENGTH;
  return `‘${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}’`;
}

function contrast(where: string, wanted: string, actual: string): BlockDifference {
  const [expected, found] = [collapseSpace(wanted), collapseSpace(actual)];
  const quoted = [excerpt(expected, found), excerpt(found, expected)] as const;
  const message = where
    ? // translators: %1$s is a CSS selector. %2$s and %3$s are pieces of HTML, or the word "nothing".
      sprintf(__('In %1$s: expected %2$s, but found %3$s.', 'quoin'), where, ...quoted)
    : // translators: %1$s and %2$s are pieces of HTML, or the word "nothing".
      sprintf(__('Expected %1$s, but found %2$s.', 'quoin'), ...quoted);
  return { where, expected, found, message };
}

export function describeMismatch(mismatch: Mismatch, brokenJson = ''): BlockDifference {
  const ofWhole = (message: string, found = '') => ({ where: '', expected: '', found, message });
  switch (mismatch.kind) {
    case 'html':
      return contrast(pathTo(mismatch.element), mismatch.expected, mismatch.found);
    case 'between':
      return ofWhole(__('There is HTML between the inner blocks.', 'quoin'), collapseSpace(mismatch.html));
    case 'inner-blocks':
      return ofWhole(__('The block has inner blocks, but its type has no place for them.', 'quoin'));
    case 'json':
      return ofWhole(__('The attributes in the delimiter are not valid JSON.', 'quoin'), brokenJson);
    case 'save':
      // translators: %s is an error message.
      return ofWhole(sprintf(__('The block could not be saved: %s', 'quoin'), messageOf(mismatch.error)));
  }
}

function validateRegistered(block: Block, type: BlockType, getBlockType: GetBlockType): BlockValidation {
  const { source } = block;
  const shell =
    source?.name === block.name
      ? writeChangedShell(block, source, getBlockType, '\n')
      : writeNewShell(block, getBlockType, '\n');
  if (!shell && source?.deprecation) return { isValid: true, deprecation: source.deprecation.index };

  const opener = shell?.opener ?? source?.opener ?? '';
  const { json, broken } = readOpener(opener);
  const between = source?.name === block.name ? source.pieces.slice(1, -1) : [];
  const edited = shell?.html.split(SLOT);
  const pieces =
    edited?.toSpliced(1, 0, ...(edited.length > 1 ? [between.join('')] : [])) ?? source?.pieces ?? [];
  const innerBlocks = shell?.innerBlocks ?? block.innerBlocks;
  const markup = { name: type.name, json, pieces: [...pieces], children: [] };
  const { mismatch, deprecation } = recognize(type, markup, { ...block, innerBlocks });
  if (deprecation) return { isValid: true, deprecation: deprecation.index };
  return mismatch ? { isValid: false, difference: describeMismatch(mismatch, broken) } : { isValid: true };
}

/** Judges a block as it would be saved now, edits included. Its inner blocks are not judged. */
export function validateBlock(block: Block, getBlockType: GetBlockType): BlockValidation {
  const type = block.name === FREEFORM ? undefined : getBlockType(block.name);
  if (!type) {
    const { broken } = readOpener(block.source?.opener ?? '');
    return broken
      ? { isValid: false, difference: describeMismatch({ kind: 'json' }, broken) }
      : { isValid: true };
  }
  try {
    return validateRegistered(block, type, getBlockType);
  } catch (error) {
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    return { isValid: false, difference: describeMismatch({ kind: 'save', error: cause }) };
  }
}
