// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHex } from '../../src/color/color.js';
import { parseColor } from '../../src/color/parse-color.js';
import {
  formatColor,
  hexOf,
  RESTING,
  withColor,
  withHsl,
  withHsv,
} from '../../src/components/color-picker/mix.js';
import {
  addStop,
  angleOf,
  moveStop,
  parseGradient,
  removeStop,
  withGeometry,
  withKind,
  withStopColor,
  writeGradient,
} from '../../src/components/gradient-picker/gradient.js';

const places = (gradient) => gradient.stops.map(({ at }) => at);

test.each([
  ['linear-gradient(red,blue)', [0, 100], 180],
  [' LINEAR-GRADIENT(\n  To Right ,\n  #F00 ,rgba(0, 0, 0, .5)  12.5%,\n  blue\n) ', [0, 12.5, 100], 90],
  ['linear-gradient(-.25turn in oklch longer hue, red, tan, tomato, blue 60%)', [0, 20, 40, 60], 270],
  ['repeating-linear-gradient(to top left, var(--a, red) 50%, indigo 0)', [50, 50], null],
  ['linear-gradient(0, color-mix(in srgb, red 20%, blue), rgb(0 0 0)40%)', [0, 40], 0],
])('%j is read, and written back the same', (text, at, angle) => {
  const gradient = parseGradient(text);
  expect([writeGradient(gradient), places(gradient), angleOf(gradient)]).toEqual([text, at, angle]);
});

test.each(
  [
    'var(--sky)',
    'conic-gradient(red, blue)',
    '-webkit-linear-gradient(left, red, blue)',
    'linear-gradient(red, blue), linear-gradient(tan, navy)',
    'linear-gradient(red, blue) no-repeat',
    'linear-gradient(red 10px, blue)',
    'linear-gradient(red 0 50%, blue)',
    'linear-gradient(red, 30%, blue)',
    'linear-gradient(red -10%, blue 120%)',
    'linear-gradient(rgb(0 0 0) calc(1px + 5%), blue)',
    'linear-gradient(calc(1deg * 4), red, blue)',
    'linear-gradient(to right, red)',
    'linear-gradient(red,,blue)',
    'linear-gradient(red;position:fixed, blue)',
    `linear-gradient(${'red,'.repeat(100_000)}blue)`,
  ].map((text) => [text.slice(0, 70), text]),
)('%s is not edited', (_name, text) => expect(parseGradient(text)).toBeUndefined());

test.each([
  ['(to right, RED, #00F  90%)', (g) => withStopColor(g, 1, 'tan'), '(to right, RED, tan  90%)'],
  ['(red, rgb(0 0 0)40%)', (g) => withStopColor(g, 1, '#fff'), '(red, #fff 40%)'],
  ['(in oklch, red, blue)', (g) => withGeometry(g, '5deg'), '(5deg in oklch, red, blue)'],
  ['(1turn,red, blue)', (g) => withGeometry(g, ''), '(red, blue)'],
  ['(red, blue)', (g) => addStop(g, 25).gradient, '(red, #bf0040 25%, blue)'],
  ['(red, #0000)', (g) => addStop(g, 50).gradient, '(red, #ff000080 50%, #0000)'],
  ['(red, tan, blue)', (g) => moveStop(g, 0, 70).gradient, '(tan 50%, red 70%, blue)'],
  ['(red, tan, blue)', (g) => removeStop(g, 2), '(red, tan 50%)'],
  ['(red 50%, blue 0)', (g) => moveStop(g, 0, 40).gradient, '(red 40%, blue 50%)'],
])('an edit of %s changes only its own part', (before, edit, after) => {
  expect(writeGradient(edit(parseGradient(`linear-gradient${before}`)))).toBe(`linear-gradient${after}`);
});

test('a change of type keeps the colour space and the repeat', () => {
  const radial = withKind(
    parseGradient('repeating-linear-gradient(9deg in lab, red, blue 9%)'),
    'radial',
    '',
  );
  expect(writeGradient(radial)).toBe('repeating-radial-gradient(in lab, red, blue 9%)');
});

test('moving a stop leaves every other where it was drawn', () => {
  const positions = fc.array(fc.option(fc.nat(100), { freq: 2 }), { minLength: 2, maxLength: 8 });
  const property = fc.property(positions, fc.nat(), fc.nat(100), (written, which, to) => {
    const stops = written.map((at, index) => `#00${index}${at === null ? '' : ` ${at}%`}`);
    const before = parseGradient(`radial-gradient(circle at 10% 20%, ${stops})`);
    const index = which % stops.length;
    const after = parseGradient(writeGradient(moveStop(before, index, to).gradient));
    for (const [other, { color, at }] of before.stops.entries())
      expect(after.stops.find((stop) => stop.color === color).at).toBeCloseTo(other === index ? to : at, 1);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('no colour drifts through the picker’s controls or its copied text', () => {
  const byte = fc.nat(255);
  const property = fc.property(byte, byte, byte, byte, (r, g, b, alpha) => {
    const mix = withColor(RESTING, { r, g, b, a: alpha / 255 });
    const copied = ['hex', 'rgb', 'hsl'].map((format) => toHex(parseColor(formatColor(mix, format))));
    const all = [hexOf(withHsv(mix, mix.hsv)), hexOf(withHsl(mix, mix.hsl)), ...copied];
    expect(new Set(all)).toEqual(new Set([hexOf(mix)]));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
