import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import { toLatinDigits, toPlainText } from '../number-control/plain-text.js';
import type { DateFormat } from './date-format.js';
import { foldWord, vocabularyOf, type Meaning } from './date-words.js';

export const MAX_LENGTH = 200;

/** What reading and refusing typed text needs. */
export interface Reader extends Pick<Translator, '__'> {
  format: DateFormat;
  /** Asked only for "tomorrow" or a year of two digits. */
  today: () => string;
  /** Of two things that the text could mean, one that the field would refuse is not meant. */
  allowsDay?: (day: string) => boolean;
  allowsTime?: (time: number) => boolean;
}

/** A number, or the name of a month. */
export interface Part {
  /** Empty for a name. */
  digits: string;
  months?: Meaning['months'];
  /** The punctuation between it and the part before, with a `w` for each word. */
  before: string;
  unit?: Meaning['unit'];
}

export interface Tokens {
  parts: Part[];
  /** The other words, each with the count of parts before it. */
  words: (Meaning & { at: number })[];
}

/** Why text is refused. The readers throw it, and `attempt` makes it a `Reading`. */
export class Refusal extends Error {}

export function refuse(message: string, ...values: (string | number)[]): never {
  // A date or a time may end in a full stop of its own.
  throw new Refusal(sprintf(message, ...values).replace(/\.\.$/, '.'));
}

export function attempt<T>(
  read: () => T,
): { value: T; fault?: undefined } | { value?: undefined; fault: string } {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof Refusal) return { fault: error.message };
    throw error;
  }
}

export const toTyped = (text: string) =>
  toLatinDigits(toPlainText(text.replace(/["“”]/g, '').replaceAll('\\', '/'))).replace(/\s+/g, ' ');

const SPACED = /^[\p{sc=Latin}\p{sc=Cyrl}]+$/u;

/** Parts text into known words, longest first. Some entries span several words, and some scripts have no spaces. */
function segment(runs: string[], known: Map<string, Meaning>): Meaning[] | undefined {
  const pieces = runs.map(foldWord).flatMap((run) => (SPACED.test(run) ? run : [...run]));
  const from: (Meaning[] | undefined)[] = [];
  from[pieces.length] = [];
  for (let start = pieces.length - 1; start >= 0; start--)
    for (let end = pieces.length; end > start && !from[start]; end--) {
      const rest = from[end];
      const word = pieces.slice(start, end).join('');
      const meaning = rest && known.get(word);
      // The "s a.m." of a French time is not "sam.", Saturday.
      const isWhole = end === start + 1 || meaning?.isPhrase || !SPACED.test(word);
      if (meaning && isWhole) from[start] = [meaning, ...rest];
    }
  return from[0];
}

/** Splits the result of `toTyped` into numbers and words. Gives nothing for text with a sign that no date has. */
export function tokenize({ __, format }: Reader, text: string): Tokens | undefined {
  if (
    text.length > MAX_LENGTH ||
    /^[-:]|[-:/]$|[^\p{L}\p{M}\d ,./:()'’\-\u05f3\u05f4\u066b\u0970\u0f0b]/u.test(text)
  )
    return;

  const tokens: Tokens = { parts: [], words: [] };
  const { parts, words } = tokens;
  let before = '';
  for (const chunk of text.replace(/(\d ?[ap])$/i, '$1m').match(/\d+|\D+/g) ?? []) {
    if (/\d/.test(chunk)) {
      parts.push({ digits: chunk, before });
      continue;
    }
    const runs = chunk.match(/[\p{L}\p{M}]+/gu) ?? [];
    before = chunk.replace(/[\p{L}\p{M}]+/gu, 'w');
    if (runs.length === 0) continue;
    const known = vocabularyOf(format);
    const meanings =
      segment(runs, known) ??
      refuse(
        // translators: %s is a word that was typed in a field for a date or a time.
        __('“%s” is not understood as part of a date or time.', 'quoin'),
        runs.find((run) => !segment([run], known)) ?? chunk,
      );
    for (const [index, meaning] of meanings.entries()) {
      const last = parts.at(-1);
      // 月 after a number is its unit, and elsewhere is Monday.
      if (meaning.unit && index === 0 && last && !chunk.startsWith('(') && !chunk.startsWith(' ('))
        last.unit = meaning.unit;
      else words.push({ ...meaning, at: parts.length });
    }
  }
  // "mar" is both Tuesday and March in Spanish. The weekday comes first.
  const names = words.filter(({ months }) => months);
  const month = names.find(({ weekday }) => weekday === undefined) ?? names.at(-1);
  if (names.some((name) => name !== month && name.weekday === undefined)) return;
  if (!month) return tokens;
  parts.splice(month.at, 0, { digits: '', months: month.months, before: 'w' });
  const index = words.indexOf(month);
  for (const word of words.slice(index)) word.at++;
  words.splice(index, 1);
  return tokens;
}
