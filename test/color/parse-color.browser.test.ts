import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseColor } from '../../src/color/parse-color.js';

const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** How far our reading is from what the browser paints, both over grey, in steps of a channel. */
function distance(text) {
  const { r, g, b, a } = parseColor(text);
  for (const fill of ['#808080', text]) {
    context.fillStyle = fill;
    context.fillRect(0, 0, 1, 1);
  }
  const { data } = context.getImageData(0, 0, 1, 1);
  return Math.max(...[r, g, b].map((ours, index) => Math.abs(ours * a + 128 * (1 - a) - data[index])));
}

test.each([
  ' RebeccaPurple ',
  '#F808',
  'RGB(10% 20% 30% / 50%)',
  'rgb(300 none -4)',
  'hsl(0.5turn 40 60)',
  'hsla(200, 50%, 40%, .5)',
  'hwb(120 20% 30%)',
  'lab(52% 40 -30)',
  'lch(60 50 200deg)',
  'oklab(60% -0.1 0.1)',
  'oklch(0.95 0 0)',
  'oklch(70% 0.35 150 / 0.8)',
  ...['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'xyz', 'xyz-d50'].map(
    (space) => `color(${space} 0.4 0.5 0.3)`,
  ),
  'color-mix(in srgb, red 20%, transparent)',
  'color-mix(in oklch, white, blue)',
  'color-mix(in oklch, blue 30%, transparent)',
  'color-mix(in hsl longer hue, 30% red, rgb(0, 0, 255) 30%)',
  'color-mix(in lab,color-mix(in srgb,red,blue),white 25%)',
])('%s is read as the browser paints it', (text) => expect(distance(text)).toBeLessThanOrEqual(2));

test('so is any mix', () => {
  const color = fc.constantFrom('tomato', '#1e40af', 'rgb(20 160 90 / 0.4)', 'gold', 'black', '#fff8');
  const space = fc.constantFrom('srgb', 'srgb-linear', 'lab', 'oklab', 'oklch', 'lch', 'xyz', 'hsl');
  fc.assert(
    fc.property(space, color, fc.integer({ min: 1, max: 99 }), color, (where, one, share, other) => {
      const text = `color-mix(in ${where}, ${one} ${share}%, ${other})`;
      const { a, ...channels } = parseColor(text);
      // A canvas blends a colour that is beyond sRGB before it cuts it off.
      fc.pre(a === 1 || Object.values(channels).every((channel) => channel % 255 > 0));
      expect(distance(text)).toBeLessThanOrEqual(2);
    }),
    { seed: 1 },
  );
});

test.each(['bad', '#ff880', 'rgb(0 0 2', 'rgb(1px 2 3)', 'color(', 'constructor', 'color-mix(in srgb, red)'])(
  '%s is no colour',
  (text) => expect(parseColor(text)).toBeUndefined(),
);
