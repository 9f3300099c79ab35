// Text as people type it, made from the value that they mean. It uses neither `Intl` nor the kit, so that it can judge.
import fc from 'fast-check';

const LATIN = '0123456789';

/** `unsure` is a mark that the locale uses for neither decimals nor groups. */
export const locales = [
  { lang: 'en-US', decimal: '.', groups: [',', ' '], scripts: [LATIN, '०१२३४५६७८९'] },
  { lang: 'de', decimal: ',', groups: ['.', '\u00a0'], scripts: [LATIN] },
  { lang: 'fr', decimal: ',', groups: [' ', '\u00a0', '\u202f'], scripts: [LATIN], unsure: '.' },
  { lang: 'de-CH', decimal: '.', groups: ["'", '’'], scripts: [LATIN], unsure: ',' },
  { lang: 'hi', decimal: '.', groups: [','], scripts: [LATIN, '०१२३४५६७८९'], isIndian: true },
  { lang: 'ar-EG', decimal: '٫', groups: ['٬'], scripts: ['٠١٢٣٤٥٦٧٨٩', '۰۱۲۳۴۵۶۷۸۹'] },
  { lang: 'ja', decimal: '.', groups: [','], scripts: [LATIN, '０１２３４５６７８９'] },
];

const inScript = (text, digits) => text.replace(/\d/g, (digit) => digits[digit]);

/** How a field at rest shows a number. */
export const show = (number, { decimal, scripts }) =>
  inScript(String(number).replace('.', decimal), scripts[0]);

const digits = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(...LATIN), minLength, maxLength });

/** A number from `min` to below `max`, which are whole, and one of the ways to write it. */
export function writtenNumber(locale, { min, max, decimals = 3 }) {
  const sizes = [9, 999, 99_999, 9_999_999].map((size) =>
    fc.integer({ min: Math.max(min + 1, -size), max: Math.min(max - 1, Math.max(size, min + 1)) }),
  );
  return fc
    .record({
      whole: fc.oneof(...sizes),
      fraction: digits(0, decimals),
      group: fc.constantFrom('', ...locale.groups, ...locale.groups),
      script: fc.constantFrom(...locale.scripts),
      minus: fc.constantFrom('-', '−'),
      padding: fc.constantFrom('', '', ' '),
      foreignMark: fc.constantFrom('', '', '.', ','),
    })
    .map(({ whole, fraction, group, script, minus, padding, foreignMark }) => {
      const places = locale.isIndian ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
      const grouped = String(Math.abs(whole)).replace(places, group);
      // Before one or two digits, a mark can only be a decimal one.
      const mark = (!group && fraction.length < 3 && foreignMark) || locale.decimal;
      const text = `${whole < 0 ? minus : ''}${grouped}${fraction && mark + fraction}`;
      return { text: padding + inScript(text, script) + padding, number: Number(`${whole}.${fraction}0`) };
    });
}

/** Text that is no number, though most of it starts as one. */
export function spoiltNumber(locale, limits) {
  const start = writtenNumber(locale, limits).map(({ text }) => text.trim());
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const short = fc.integer({ min: 1, max: 99 });
  return fc.oneof(
    joined(start, fc.constantFrom('o', 'x', 'k', '-', '²', '/2', '..', ' or 3', 'pt', 'ch')),
    joined(short, fc.constantFrom('o', 'l', '-', ' ', '+', ',,'), digits(1, 2)),
    joined(short, fc.constantFrom(',1,', '.1.', ',12.'), digits(1, 2)),
    fc.constantFrom('auto', '-', 'NaN', '0x10'),
    ...(locale.unsure ? [joined(short, fc.constant(locale.unsure), digits(3, 3))] : []),
  );
}

export const word = fc.stringMatching(/^[a-z]{2,5}$/);
