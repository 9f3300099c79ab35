import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import { comparable } from '../listbox/options.js';

/** Line breaks, tabs, and the commas of Latin, Arabic and East Asian text. */
export const separatorFor = (onSpace: boolean | undefined) => (onSpace ? /[\s,،，、]/ : /[\n\r\t,،，、]/);

interface Rules {
  maxLength?: number;
  suggestions: readonly string[];
  validate?: (token: string) => string | null | undefined | false;
}

function describeLimit({ _n }: Translator, limit: number): string {
  // translators: %d is the most items that a field holds.
  return sprintf(_n('You can add at most %d item.', 'You can add at most %d items.', limit, 'quoin'), limit);
}

/** Sorts texts into those that join `tokens`, those that are there already, and those refused, with the first reason. */
export function sortTokens(
  i18n: Translator,
  tokens: readonly string[],
  texts: readonly string[],
  { maxLength = Infinity, suggestions, validate }: Rules,
) {
  const present = new Set(tokens.map(comparable));
  const spellings = new Map(suggestions.map((suggestion) => [comparable(suggestion), suggestion]));
  const added: string[] = [];
  const repeated: string[] = [];
  const refused: string[] = [];
  let reason: string | undefined;

  for (const text of texts) {
    const key = comparable(text);
    if (!key) continue;
    const token = spellings.get(key) ?? text;
    if (present.has(key)) {
      repeated.push(token);
      continue;
    }
    const fault =
      tokens.length + added.length >= maxLength ? describeLimit(i18n, maxLength) : validate?.(token);
    if (fault) {
      refused.push(text);
      reason ??= fault;
    } else {
      added.push(token);
      present.add(key);
    }
  }
  return { added, repeated, refused, reason };
}

/** What to say of tokens that were added, or were there already. */
export function describeAddition({ __, _n }: Translator, added: string[], repeated: string[]): string {
  const { length } = added;
  // translators: %d is a number of items, such as tags.
  if (length > 1) return sprintf(_n('%d item added', '%d items added', length, 'quoin'), length);
  // translators: %s is an item, such as a tag.
  if (added[0]) return sprintf(__('%s added', 'quoin'), added[0]);
  // translators: %s is an item, such as a tag.
  return repeated[0] ? sprintf(__('%s is already there', 'quoin'), repeated[0]) : '';
}
