import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import type { Preset } from './types.js';

interface SpacingScale {
  operator?: '+' | '*';
  increment?: number;
  steps?: number;
  mediumStep?: number;
  unit?: string;
}

/** The sizes of a `spacingScale`. The medium step has the slug 50, and the others go by tens from it, down to 10. */
export function sizesOfScale(scale: SpacingScale): Preset[] {
  const { operator = '*', increment = 1.5, steps = 7, mediumStep = 1.5, unit = 'rem' } = scale;
  const sizeAt = (distance: number) =>
    operator === '+' ? mediumStep + increment * distance : mediumStep * increment ** distance;
  let below = Math.min(4, Math.floor((steps - 1) / 2));
  while (below > 0 && sizeAt(-below) <= 0) below--;
  return Array.from({ length: steps }, (_, index) => ({
    slug: String(50 + (index - below) * 10),
    // translators: %d counts the steps of a scale of spacing sizes, from the smallest.
    name: sprintf(__('Step %d', 'quoin'), index + 1),
    size: `${Math.round(sizeAt(index - below) * 100) / 100}${unit}`,
  }));
}
