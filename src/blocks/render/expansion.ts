import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import { findDelimiters } from '../grammar/delimiter.js';

const MAX_RECORDS = 2000;
const MAX_BLOCKS = 20_000;
const MAX_MEGABYTES = 20;
const MAX_NESTING = 30;

/** Counts what `renderMarkup` adds to one post. A few records that refer to each other can stand for billions. */
export class Expansion {
  /** Set once a limit is passed. Work that is under way ends by it too. */
  refusal?: RangeError;
  private records = 0;
  private blocks = 0;
  private size = 0;

  check(): void {
    if (this.refusal) throw this.refusal;
  }

  private limit(value: number, most: number, message: string): void {
    if (value > most) this.refusal ??= new RangeError(sprintf(message, most));
    this.check();
  }

  /** Throws, before the markup is parsed, if it is too much. `nesting` is the number of records round it. */
  add(markup: string, nesting: number): void {
    // translators: %d is a number of levels.
    const tooDeep = __('Stored content is nested deeper than the limit of %d levels.', 'quoin');
    this.limit(nesting + 1, MAX_NESTING, tooDeep);
    // translators: %d is a number.
    const tooOften = __('The post uses stored content more often than the limit of %d times.', 'quoin');
    this.limit(++this.records, MAX_RECORDS, tooOften);
    // translators: %d is a number of megabytes.
    const tooLarge = __('Stored content adds more than the limit of %d MB to the post.', 'quoin');
    this.limit((this.size += markup.length) / 2 ** 20, MAX_MEGABYTES, tooLarge);
    // translators: %d is a number.
    const tooMany = __('Stored content adds more than the limit of %d blocks to the post.', 'quoin');
    for (const { kind } of findDelimiters(markup))
      if (kind !== 'closer') this.limit(++this.blocks, MAX_BLOCKS, tooMany);
  }
}
