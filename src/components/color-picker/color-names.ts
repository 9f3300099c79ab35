import { toHex, toHsl, type Color } from '../../color/color.js';
import { parseColor } from '../../color/parse-color.js';
import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';

/** One spelling for all the ways of writing a colour. */
export function colorKey(text: string): string {
  const color = parseColor(text);
  return color ? toHex(color) : text.trim();
}

function nameHue({ _x }: Translator, hue: number, lightness: number): string {
  if (hue < 15 || hue >= 345)
    return lightness > 75 ? _x('pink', 'colour', 'quoin') : _x('red', 'colour', 'quoin');
  if (hue < 42) return lightness < 42 ? _x('brown', 'colour', 'quoin') : _x('orange', 'colour', 'quoin');
  if (hue < 68) return lightness < 35 ? _x('olive', 'colour', 'quoin') : _x('yellow', 'colour', 'quoin');
  if (hue < 165) return _x('green', 'colour', 'quoin');
  if (hue < 192) return _x('turquoise', 'colour', 'quoin');
  if (hue < 255) return _x('blue', 'colour', 'quoin');
  return hue < 315 ? _x('purple', 'colour', 'quoin') : _x('pink', 'colour', 'quoin');
}

function nameOpaque(i18n: Translator, color: Color): string {
  const { _x } = i18n;
  const { h, s, l } = toHsl(color);
  // Saturation alone overstates how much colour there is near black and white.
  const chroma = s * (1 - Math.abs(l - 50) / 50);
  const isGrey = chroma < 8;
  if (isGrey && l < 10) return _x('black', 'colour', 'quoin');
  if (isGrey && l > 95) return _x('white', 'colour', 'quoin');
  const name = isGrey ? _x('grey', 'colour', 'quoin') : nameHue(i18n, h, l);
  // translators: %s is a colour, such as "blue".
  if (l < 33) return sprintf(_x('dark %s', 'colour', 'quoin'), name);
  // translators: %s is a colour, such as "blue".
  if (l > 70) return sprintf(_x('light %s', 'colour', 'quoin'), name);
  // translators: %s is a colour, such as "blue".
  return !isGrey && s < 30 ? sprintf(_x('greyish %s', 'colour', 'quoin'), name) : name;
}

/** A colour in plain words, such as "dark blue". */
export function nameColor(i18n: Translator, color: Color): string {
  const { __, _x } = i18n;
  const opacity = Math.round(color.a * 100);
  if (opacity === 0) return _x('transparent', 'colour', 'quoin');
  const name = nameOpaque(i18n, color);
  // translators: %1$s is a colour, such as "dark blue", and %2$s a percentage, such as "50%".
  return opacity < 100 ? sprintf(__('%1$s, %2$s opaque', 'quoin'), name, `${opacity}%`) : name;
}

/** A colour in plain words, or as it is written if it cannot be read. */
export function describeColor(i18n: Translator, text: string, color = parseColor(text)): string {
  return color ? nameColor(i18n, color) : text;
}
