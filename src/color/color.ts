import { colord, extend, type Colord } from 'colord';
import a11y from 'colord/plugins/a11y';
import names from 'colord/plugins/names';

/**
 * Reads a hex, `rgb()`, `hsl()` or named colour, whose contrast can then be measured. Anything else, such as a
 * variable, gives `undefined`.
 */
export function parseColor(text: string | undefined): Colord | undefined {
  // Here, since a call at module level would keep colord in every bundle. Repeating it does nothing.
  extend([a11y, names]);
  const color = colord(text ?? '');
  return color.isValid() ? color : undefined;
}

/** What is seen when `top` is painted over a solid colour. */
export function paint(top: Colord, solid: Colord): Colord {
  const [over, under] = [top.toRgb(), solid.toRgb()];
  const blend = (channel: 'r' | 'g' | 'b') => over[channel] * over.a + under[channel] * (1 - over.a);
  return colord({ r: blend('r'), g: blend('g'), b: blend('b') });
}
