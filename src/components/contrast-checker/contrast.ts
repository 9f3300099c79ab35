import {
  BLACK,
  contrast,
  findLegibleShade,
  luminance,
  paint,
  toHex,
  WHITE,
  type Color,
} from '../../color/color.js';

/** Why a pair of colours falls short, and for a solid background the nearest colour of the same hue that would not. */
export type Shortfall =
  | { remedy: 'opaque-background' }
  | { remedy: 'opaque-text' | 'darker' | 'lighter'; ratio: number; suggestion: string };

const ratioOn = (text: Color, solid: Color) => contrast(paint(text, solid), solid);

/** Judges text on a background, which may be translucent over `behind`. Gives `undefined` for a pair that passes. */
export function findShortfall(
  text: Color,
  background: Color,
  behind: Color | undefined,
  needed: number,
): Shortfall | undefined {
  const backdrops = behind?.a === 1 ? [behind] : [BLACK, WHITE];
  const solids = backdrops.map((backdrop) => paint(background, backdrop));
  const [solid = background, other = solid] = solids;

  if (toHex(solid) !== toHex(other)) {
    // Text that passes at both extremes can still lie between them, and match whatever is really there.
    const isLighter = (under: Color) => luminance(paint(text, under)) > luminance(under);
    const isSafe =
      isLighter(solid) === isLighter(other) && solids.every((under) => ratioOn(text, under) >= needed);
    return isSafe ? undefined : { remedy: 'opaque-background' };
  }

  const ratio = ratioOn(text, solid);
  if (ratio >= needed) return undefined;
  const shade = findLegibleShade(text, solid, needed);
  const change = luminance(shade) - luminance(text);
  const remedy = change === 0 ? 'opaque-text' : change < 0 ? 'darker' : 'lighter';
  return { remedy, ratio, suggestion: toHex(shade) };
}
