// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addSteps, parseNumber } from '../../src/components/number-control/numbers.js';

test.each([
  ['1,5', 1.5],
  [' .5 ', 0.5],
  ['2.', 2],
  ['−3', -3],
  ['-0', 0],
  ['１２', 12],
  ['١٢٫٥', 12.5],
  ['۴۲', 42],
  [' ', null],
  ['-', undefined],
  ['1,2,3', undefined],
  ['0x10', undefined],
  ['1e999', undefined],
  ['12px', undefined],
])('%j is read as %s', (text, number) => {
  expect(parseNumber(text)).toBe(number);
});

test('any number that the field shows is read back as itself', () => {
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(numbers, (number) => void expect(parseNumber(String(number))).toBe(number + 0)),
    { seed: 1 },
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
