import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import type { Reading } from '../base-control/use-typed-value.js';
import { toLatinDigits, toPlainText } from './plain-text.js';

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

// Making a formatter costs far more than using one.
const formatters = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

/**
 * Writes a number for editing, in full, or with no locale as a machine does. It has no groups, since deleting a digit
 * of `1,250` would make the comma a decimal mark.
 */
export function formatNumber(number: number, locale: string | undefined): string {
  if (!locale) return String(number);
  const formatter =
    formatters.get(locale) ??
    new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: 21 });
  formatters.set(locale, formatter);
  // Adding zero turns -0 into 0. Marks of direction would be invisible stops for the caret.
  return formatter.format(number + 0).replace(/\p{Cf}/gu, '');
}

/** Whether the locale takes `mark`, before three digits, for a decimal mark or for a group's. */
function roleOf(mark: string, locale: string, isLatin: boolean, marks: Intl.NumberFormatOptions) {
  const parts = new Intl.NumberFormat(
    locale,
    isLatin ? { ...marks, numberingSystem: 'latn' } : marks,
  ).formatToParts(1e7 + 0.5);
  return parts.find(({ value }) => value === mark)?.type;
}

const significant = (text: string) => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

/**
 * Reads all of a typed number, in any script's digits. Text that has one reading gets it in any locale, as `1,5` does.
 * The locale settles text that has two, as `1,000` does, or else it is refused. `marks` is the format whose
 * marks count, if they may not be the locale's usual ones. The result is times ten to the `power`.
 */
export function readNumber(
  { __ }: Translator,
  text: string,
  locale = 'en',
  marks: Intl.NumberFormatOptions = {},
  power = 0,
): Reading<number> {
  const notNumber = { fault: __('Enter a number.', 'quoin') };
  if (text.length > MAX_LENGTH) return notNumber;
  const typed = toLatinDigits(toPlainText(text))
    .toLowerCase()
    .replace(/^([-+]) /, '$1')
    .replace(/\p{sc=Han}/gu, (letter) =>
      HAN_DIGITS.includes(letter) ? `${HAN_DIGITS.indexOf(letter)}` : letter,
    )
    // The Swiss and Arabic marks only ever part groups.
    .replace(/['\u2018\u2019\u02bc\u066c]/g, ' ');
  // Arabic's decimal mark is never a group's.
  const plain = typed.replace('\u066b', '.');
  const notations = plain === typed ? (['en', 'de'] as const) : (['en'] as const);
  // Dividing afterwards would make 1.1% into 0.011000000000000001.
  const scaled = power
    ? plain.replace(/(?:e(.*))?$/, (_all, exponent = 0) => `e${Number(exponent) + power}`)
    : plain;
  const readings = notations
    .filter((name) => NOTATIONS[name].test(plain))
    .map((name) => parseFloat(scaled.replace(name === 'en' ? /[, ]/g : /[. ]/g, '').replace(',', '.')) + 0);
  // Of two readings, the one with decimals is nearer to zero.
  const [near, far = near] = readings.sort((a, b) => Math.abs(a) - Math.abs(b));
  if (near === undefined || far === undefined || !Number.isFinite(far)) return notNumber;

  const role =
    near === far ? 'decimal' : roleOf(plain.includes(',') ? ',' : '.', locale, /\d/.test(text), marks);
  if (!role) {
    // translators: %1$s and %2$s are two numbers that the typed text could mean, such as 1000 and 1.
    const question = __('This could mean %1$s or %2$s. Enter one of those.', 'quoin');
    return {
      fault: sprintf(
        question,
        ...[far, near].map((one) => formatNumber(Number((one * 10 ** -power).toPrecision(15)), locale)),
      ),
    };
  }
  const value = role === 'decimal' ? near : far;
  const isExact = significant(plain) === significant(value.toExponential());
  return isExact ? { value } : { fault: __('Enter a number with at most 15 digits.', 'quoin') };
}
