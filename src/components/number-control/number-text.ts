import { NumberFormatter } from '@internationalized/number';
import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import type { Reading } from '../base-control/use-typed-value.js';

const DIGIT = /\p{Nd}/u;
const HAN_DIGITS = '〇一二三四五六七八九';
const MAX_LENGTH = 1000;

/**
 * The two ways to write a number, each named by a locale that writes so. Groups must fall in their places, or
 * `1,5` would read as 15. Indian groups are of two digits.
 */
const NOTATIONS = {
  en: /^[-+]?(\d*|[1-9]\d{0,2}([, ])\d{3}(\2\d{3})*|[1-9]\d?([, ])(\d\d\4)+\d{3})(\.\d*)?(e[-+]?\d+)?$/,
  de: /^[-+]?(\d*|[1-9]\d{0,2}([. ])\d{3}(\2\d{3})*)(,\d*)?(e[-+]?\d+)?$/,
};

/**
 * Writes a number for editing, in full, or with no locale as a machine does. It has no groups, since deleting a digit
 * of `1,250` would make the comma a decimal mark.
 */
export function formatNumber(number: number, locale: string | undefined): string {
  if (!locale) return String(number);
  const formatter = new NumberFormatter(locale, { useGrouping: false, maximumSignificantDigits: 21 });
  // Adding zero turns -0 into 0. Marks of direction would be invisible stops for the caret.
  return formatter.format(number + 0).replace(/\p{Cf}/gu, '');
}

/** Unicode has every script's digits in runs of ten, from zero. */
function toLatinDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/** Text as a Latin keyboard would have typed it. NFKC on all of it would make `10²` into 102. */
export const toPlainText = (text: string) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e\p{Zs}]/gu, (letter) => letter.normalize('NFKC'))
    .replace(/[\p{Pd}\u2212\u30fc]/gu, '-')
    .replace(/[\u060c\u3001]/g, ',')
    .replace(/\u3002/g, '.')
    .replace(/\u066a/g, '%')
    .trim();

/** Whether the locale takes `mark`, before three digits, for a decimal mark or for a group's. */
function roleOf(mark: string, locale: string, isLatin: boolean) {
  const parts = new NumberFormatter(locale, isLatin ? { numberingSystem: 'latn' } : {}).formatToParts(
    1e7 + 0.5,
  );
  return parts.find(({ value }) => value === mark)?.type;
}

const significant = (text: string) => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

/**
 * Reads all of a typed number, in any script's digits. Text that has one reading gets it in any locale, as `1,5` does.
 * The locale settles text that has two, as `1,000` does, or else it is refused.
 */
export function readNumber({ __ }: Translator, text: string, locale = 'en'): Reading<number> {
  const notNumber = { fault: __('Enter a number.', 'quoin') };
  if (text.length > MAX_LENGTH) return notNumber;
  const typed = toPlainText(text)
    .toLowerCase()
    .replace(/^([-+]) /, '$1')
    .replace(/\p{Nd}/gu, toLatinDigit)
    .replace(/\p{sc=Han}/gu, (letter) =>
      HAN_DIGITS.includes(letter) ? `${HAN_DIGITS.indexOf(letter)}` : letter,
    )
    // The Swiss and Arabic marks only ever part groups.
    .replace(/['\u2018\u2019\u02bc\u066c]/g, ' ');
  // Arabic's decimal mark is never a group's.
  const plain = typed.replace('\u066b', '.');
  const notations = plain === typed ? (['en', 'de'] as const) : (['en'] as const);
  const readings = notations
    .filter((name) => NOTATIONS[name].test(plain))
    .map((name) => parseFloat(plain.replace(name === 'en' ? /[, ]/g : /[. ]/g, '').replace(',', '.')) + 0);
  // Of two readings, the one with decimals is nearer to zero.
  const [near, far = near] = readings.sort((a, b) => Math.abs(a) - Math.abs(b));
  if (near === undefined || far === undefined || !Number.isFinite(far)) return notNumber;

  const role = near === far ? 'decimal' : roleOf(plain.includes(',') ? ',' : '.', locale, /\d/.test(text));
  if (!role) {
    // translators: %1$s and %2$s are two numbers that the typed text could mean, such as 1000 and 1.
    const question = __('This could mean %1$s or %2$s. Enter one of those.', 'quoin');
    return { fault: sprintf(question, formatNumber(far, locale), formatNumber(near, locale)) };
  }
  const value = role === 'decimal' ? near : far;
  const isExact = significant(plain) === significant(value.toExponential());
  return isExact ? { value } : { fault: __('Enter a number with at most 15 digits.', 'quoin') };
}
