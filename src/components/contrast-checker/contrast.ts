import { colord, type Colord } from 'colord';
import { paint } from '../../color/color.js';

/** Why a pair of colours falls short, and for a solid background the nearest colour of the same hue that would not. */
export type Shortfall =
  | { remedy: 'opaque-background' }
  | { remedy: 'opaque-text' | 'darker' | 'lighter'; ratio: number; suggestion: string };

const ratioOn = (text: Colord, solid: Colord) => paint(text, solid).contrast(solid);

/** Judges text on a background, which may be translucent over `behind`. Gives `undefined` for a pair that passes. */
export function findShortfall(
  text: Colord,
  background: Colord,
  behind: Colord | undefined,
  needed: number,
): Shortfall | undefined {
  const backdrops = behind?.alpha() === 1 ? [behind] : [colord('#000'), colord('#fff')];
  const solids = backdrops.map((backdrop) => paint(background, backdrop));
  const [solid = background, other = solid] = solids;

  if (!solid.isEqual(other)) {
    // Text that passes at both extremes can still lie between them, and match whatever is really there.
    const isLighter = (under: Colord) => paint(text, under).luminance() > under.luminance();
    const isSafe =
      isLighter(solid) === isLighter(other) && solids.every((under) => ratioOn(text, under) >= needed);
    return isSafe ? undefined : { remedy: 'opaque-background' };
  }

  const ratio = ratioOn(text, solid);
  if (ratio >= needed) return undefined;
  // Black or white reaches 4.5 on any colour, so the search always ends.
  for (let amount = 0; ; amount++) {
    for (const sign of [-1, 1]) {
      const suggestion = text
        .alpha(1)
        .lighten((sign * amount) / 100)
        .toHex();
      if (solid.contrast(suggestion) < needed) continue;
      return { remedy: amount === 0 ? 'opaque-text' : sign < 0 ? 'darker' : 'lighter', ratio, suggestion };
    }
  }
}
