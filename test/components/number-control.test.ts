// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, readNumber } from '../../src/components/number-control/number-text.js';
import { sharedTranslator as english } from '../../src/i18n/translate.js';
import { addSteps } from '../../src/components/number-control/numbers.js';

const locales = 'en de fr de-CH en-IN sv he ar ar-EG fa bn mr my th-u-nu-thai zh-u-nu-hanidec'.split(' ');

test.each([
  ['1,5', 1.5],
  ['1.5', 1.5],
  ['0,125', 0.125],
  [' .5 ', 0.5],
  ['2.', 2],
  ['−3', -3],
  ['– 3', -3],
  ['\u200e-3', -3],
  ['+3', 3],
  ['-0', 0],
  ['007', 7],
  ['1E3', 1000],
  ['1,250.00', 1250],
  ['1.234,56', 1234.56],
  ['1 250', 1250],
  ['1\u00a0250,5', 1250.5],
  ['1\u202f250\u202f000', 1250000],
  ["1'250.5", 1250.5],
  ['1’250', 1250],
  ['12,34,567.5', 1234567.5],
  ['1,000,000', 1e6],
  ['1.000.000', 1e6],
  ['１２．５', 12.5],
  ['１２。５', 12.5],
  ['१२३', 123],
  ['١٢٫٥', 12.5],
  ['١٫٢٥٠', 1.25],
  ['١٬٢٥٠', 1250],
  ['۴۲', 42],
  ['๔๒', 42],
  ['𝟺𝟸', 42],
])('%j has one reading, %s, in every locale', (text, value) => {
  expect(locales.map((locale) => readNumber(english, text, locale))).toEqual(locales.map(() => ({ value })));
});

test.each([
  ['1,000', 'en', 1000],
  ['1.000', 'en', 1],
  ['1,000', 'de', 1],
  ['-1.250', 'de', -1250],
  ['1.250', 'es', 1250],
  ['1,250', 'fr', 1.25],
  ['1.250', 'de-CH', 1.25],
  ['१,२५०', 'hi', 1250],
  ['1,250', 'ar-EG', 1250],
])('%j has two readings, and in %s is %s', (text, locale, value) => {
  expect(readNumber(english, text, locale)).toEqual({ value });
});

test.each([
  ['1.250', 'fr', 'This could mean 1250 or 1,25. Enter one of those.'],
  ['1,250', 'de-CH', 'This could mean 1250 or 1.25. Enter one of those.'],
  ['١,٢٥٠', 'ar-EG', 'This could mean ١٢٥٠ or ١٫٢٥. Enter one of those.'],
  ['9007199254740993', 'en', 'Enter a number with at most 15 digits.'],
  ['1e-999', 'en', 'Enter a number with at most 15 digits.'],
])('%j in %s is refused with its cause', (text, locale, fault) => {
  expect(readNumber(english, text, locale)).toEqual({ fault });
});

test.each(
  '|-|.|,|e5|12o|1,2,3|1.2.3|1 5|12 34|1,25.0|1,000 000|1\t250|5-|1-2|--1|0x10|1e999|10²|1½|1/2|12px|(5)|Infinity|十二'.split(
    '|',
  ),
)('%j is no number', (text) => {
  expect(readNumber(english, text, 'en')).toEqual({ fault: 'Enter a number.' });
});

test('any number that a field shows is read back as itself', () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -999_999, max: 999_999 }).map((whole) => whole / 1000),
  );
  fc.assert(
    fc.property(numbers, fc.constantFrom(undefined, ...locales), (number, locale) => {
      expect(readNumber(english, formatNumber(number, locale), locale)).toEqual({ value: number + 0 });
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('steps of a decimal size land on exact decimals', () => {
  const whole = fc.integer({ min: -9999, max: 9999 });
  fc.assert(
    fc.property(whole, whole, (start, count) => {
      expect(addSteps(start / 100, 0.1, count)).toBe((start + count * 10) / 100);
    }),
    { seed: 1 },
  );
});
