// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberStyle } from '../../src/components/number-control/number-style.js';
import { toPlainText } from '../../src/components/number-control/plain-text.js';

const show = (options, locale, number, isGrouped = true) =>
  numberStyle(options, isGrouped).show(number, locale);
function read(options, locale, text) {
  const { value, fault } = numberStyle(options, true).read(
    { __: (message) => message },
    toPlainText(text),
    [],
    locale,
  );
  return fault ?? value;
}

const money = (currency, more) => ({ style: 'currency', currency, ...more });
const unit = (name, unitDisplay) => ({ style: 'unit', unit: name, unitDisplay });
const percent = { style: 'percent' };

test.for([
  [money('USD'), 'en', 1250.5, '$1,250.50'],
  [money('USD'), 'en', 1.005, '$1.005'],
  [money('USD', { maximumFractionDigits: 0 }), 'en', 12, '$12'],
  [money('USD', { maximumFractionDigits: 0 }), 'en', 12.5, '$12.5'],
  [money('JPY'), 'en', 0.5, '¥0.5'],
  [money('EUR'), 'de', -1250.5, '-1.250,50 €'],
  [percent, 'en', 0.07, '7%'],
  [percent, 'tr', 0.1234, '%12,34'],
  [{ notation: 'compact', maximumSignificantDigits: 2, signDisplay: 'never' }, 'en', -1234567, '-1,234,567'],
  [unit('day', 'long'), 'en', 2, '2 days'],
])('%j in %s shows %d as %s', ([options, locale, number, text]) => {
  expect(show(options, locale, number)).toBe(text);
});

test.for([
  [percent, '7', 0.07],
  [percent, '1.1 %', 0.011],
  [money('USD'), 'usd 5', 5],
  [money('USD'), '$-1,250', -1250],
  [money('USD'), '€5', 'Enter a number.'],
  [money('USD'), '5k', 'Enter a number.'],
  [money('USD'), '$', 'Enter a number.'],
  [money('USD'), '1$5', 'Enter a number.'],
  [money('USD', { currencySign: 'accounting' }), '($5.00)', -5],
  [unit('meter'), '5 meters', 5],
  [unit('meter'), '5 km', 'Enter a number.'],
  [unit('meter'), '5 mm', 'Enter a number.'],
])('%j reads %s as %s', ([options, text, result]) => {
  expect(read(options, 'en', text)).toBe(result);
});

const locales =
  'en en-IN de de-AT de-CH fr fr-CH nl fy pt-CV es sv pl ru tr he ar ar-EG fa ur bn mr my th ja ko zh sw si eu'.split(
    ' ',
  );
const formats = [
  {},
  percent,
  ...['USD', 'EUR', 'JPY', 'KWD', 'CVE', 'DKK', 'AED'].map((code) => money(code)),
  money('EUR', { currencySign: 'accounting' }),
  money('CHF', { currencyDisplay: 'name', signDisplay: 'always' }),
  ...['short', 'long', 'narrow'].flatMap((width) =>
    ['day', 'celsius', 'kilometer-per-hour', 'percent'].map((name) => unit(name, width)),
  ),
];

test.for(locales)('in %s, what is shown reads back as the same number', (locale) => {
  const numbers = fc.oneof(
    fc.integer({ min: -3, max: 12 }),
    fc.tuple(fc.integer(), fc.nat(7)).map(([whole, places]) => Number(`${whole}e-${places}`)),
    fc.double({ min: -1e25, max: 1e25, noNaN: true }).map((number) => number + 0),
  );
  const property = fc.property(
    fc.constantFrom(...formats),
    numbers,
    fc.boolean(),
    (options, number, isGrouped) => {
      const text = show(options, locale, number, isGrouped);
      expect([text, read(options, locale, text)]).toEqual([text, number]);
    },
  );
  fc.assert(property, { seed: locales.indexOf(locale), numRuns: 40 });
});
