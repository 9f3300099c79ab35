import { NumberFormatter } from '@internationalized/number';
import { readNumber } from './number-text.js';
import { withoutAffixes } from './plain-text.js';
import type { NumberStyle } from './use-number-input.js';

const NUMBER_PARTS = /^(integer|group|decimal|fraction|minusSign|plusSign)$/;
// Between them they have every plural form of a unit's name.
const SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1e6, 1.5];

/** The options that cannot hide a digit or a sign, so that a field shows the very number that it holds. */
function exact(options: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  return Object.fromEntries(
    Object.entries(options).filter(
      ([name, value]) =>
        !/^(maximum|rounding|notation$)/.test(name) && value !== 'never' && value !== undefined,
    ),
  );
}

/** Writes a number with its currency, percent sign or unit. It gets as many more decimals as it needs. */
function formatStyled(
  number: number,
  locale: string,
  options: Intl.NumberFormatOptions,
  isGrouped = true,
): string {
  const base = { ...exact(options), ...(isGrouped ? {} : { useGrouping: false }) };
  const usual = new NumberFormatter(locale, base).resolvedOptions().minimumFractionDigits ?? 0;
  const least = options.minimumFractionDigits ?? Math.min(usual, options.maximumFractionDigits ?? usual);
  // Older engines allow only 20 decimals, which the smallest numbers pass.
  const digits =
    options.minimumSignificantDigits || (number && Math.abs(number) < 1e-3)
      ? { maximumSignificantDigits: 21 }
      : { minimumFractionDigits: least, maximumFractionDigits: Math.max(least, 20) };
  const write = (more = {}) =>
    new NumberFormatter(locale, { ...base, ...digits, ...more }).formatToParts(number + 0);
  const parts = write();
  // Arabic and Hebrew say "two days" in one word, with no number to edit.
  return (parts.some(({ type }) => type === 'integer') ? parts : write({ style: 'decimal' }))
    .map(({ value }) => value)
    .join('')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .trim();
}

/** The signs and words that a format puts round a number, and others that people type for them. */
function affixesOf(locale: string, options: Intl.NumberFormatOptions): string[] {
  const variants = [
    {},
    { currencyDisplay: 'narrowSymbol', unitDisplay: 'short' },
    { currencyDisplay: 'code', unitDisplay: 'long' },
  ];
  const signs = variants.flatMap((variant) => {
    const formatter = new NumberFormatter(locale, {
      ...exact(options),
      ...(variant as Intl.NumberFormatOptions),
    });
    return SAMPLES.flatMap((sample) => {
      const parts = formatter.formatToParts(sample);
      const text = parts.map(({ type, value }) => (NUMBER_PARTS.test(type) ? '\n' : value)).join('');
      return text.includes('\n') ? text.split('\n') : [];
    });
  });
  const loose =
    options.style === 'currency'
      ? signs.flatMap((sign) => [sign.toLowerCase(), sign.replace(/\.$/, '')])
      : [];
  return [...signs, ...loose];
}

/** The marks that a format has for decimals and groups, which for money may not be the locale's usual ones. */
function marksOf(options: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  return {
    ...exact(options),
    useGrouping: true,
    minimumSignificantDigits: undefined,
    minimumFractionDigits: 3,
  };
}

/** Puts a format's odd ways into the usual ones: a minus as brackets or at the end, or the escudo's sign as a point. */
function toUsualText(text: string, locale: string, options: Intl.NumberFormatOptions): string {
  const parts = new NumberFormatter(locale, marksOf(options)).formatToParts(-1.5);
  const types = parts.map(({ type }) => type);
  const point = parts[types.indexOf('decimal')]?.value ?? '.';
  const usual = /[.,\u066b]/.test(point) ? text : text.replace(/(?<=\d)\$(?=\d)/, '\u066b');
  if (options.currencySign === 'accounting' && /\(.+\)/.test(usual))
    return `-${usual.replace(/[()]/g, '').trim()}`;
  return types.indexOf('minusSign') > types.indexOf('integer') ? usual.replace(/^(.+\d)-/, '-$1') : usual;
}

/** Shows and reads numbers as `Intl.NumberFormat` writes them with these options. */
export function numberStyle(options: Intl.NumberFormatOptions, isGrouped: boolean): NumberStyle {
  // A server that knows no locale writes English, since "0.07" in a field for percent would be misread.
  return {
    show: (number, locale = 'en') => formatStyled(number, locale, options, isGrouped),
    read(i18n, text, affixes, locale = 'en') {
      const bare = withoutAffixes(toUsualText(text, locale, options), [
        ...affixes,
        ...affixesOf(locale, options),
      ]);
      return readNumber(i18n, bare, locale, marksOf(options), options.style === 'percent' ? -2 : 0);
    },
  };
}
