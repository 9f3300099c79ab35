import { sprintf } from '../i18n/sprintf.js';
import { __ } from '../i18n/translate.js';

const MAX_MEGABYTES = 50;
const MAX_BLOCK_DEPTH = 200;
export const MAX_HTML_DEPTH = 500;
const MAX_JSON_DEPTH = 100;

/** Markup past a limit is neither read nor written. */
export class LimitError extends RangeError {}

export const isPastSize = (size: number): boolean => size > MAX_MEGABYTES * 1024 * 1024;

export function checkSize(size: number): void {
  if (!isPastSize(size)) return;
  // translators: %d is a number of megabytes.
  throw new LimitError(sprintf(__('The post is larger than the limit of %d MB.', 'quoin'), MAX_MEGABYTES));
}

export function checkMarkup(markup: string): void {
  if (typeof markup !== 'string') throw new TypeError(`The markup must be a string, not ${typeof markup}.`);
  checkSize(markup.length);
}

export function checkBlockDepth(depth: number): void {
  if (depth <= MAX_BLOCK_DEPTH) return;
  // translators: %d is a number of levels.
  const message = __('Blocks are nested deeper than the limit of %d levels.', 'quoin');
  throw new LimitError(sprintf(message, MAX_BLOCK_DEPTH));
}

export function checkHtmlDepth(depth: number): void {
  if (depth <= MAX_HTML_DEPTH) return;
  // translators: %d is a number of levels.
  const message = __('The HTML of a block is nested deeper than the limit of %d levels.', 'quoin');
  throw new LimitError(sprintf(message, MAX_HTML_DEPTH));
}

export function checkJsonDepth(depth: number): void {
  if (depth <= MAX_JSON_DEPTH) return;
  // translators: %d is a number of levels.
  const message = __('The JSON of a block is nested deeper than the limit of %d levels.', 'quoin');
  throw new LimitError(sprintf(message, MAX_JSON_DEPTH));
}
