import { convertHslToRgb, convertRgbToHsl, convertRgbToLrgb, serializeHex8 } from 'culori/fn';

/** A colour as a screen shows it: sRGB channels from 0 to 255, and an opacity from 0 to 1. */
export interface Color {
  r: number;
  g: number;
  b: number;
  a: number;
}

/** A hue in degrees, saturation and lightness from 0 to 100, and an opacity from 0 to 1. */
export interface HslColor {
  h: number;
  s: number;
  l: number;
  a: number;
}

export const BLACK: Color = { r: 0, g: 0, b: 0, a: 1 };
export const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };

export const toFractions = ({ r, g, b, a }: Color) => ({ r: r / 255, g: g / 255, b: b / 255, alpha: a });

/** Channels beyond sRGB are cut off, as browsers cut them for an sRGB screen. */
export function fromFractions({ r = 0, g = 0, b = 0, alpha = 1 }): Color {
  const toByte = (fraction: number) => Math.round(255 * Math.min(1, Math.max(0, fraction)));
  return { r: toByte(r), g: toByte(g), b: toByte(b), a: alpha };
}

export const toHex = (color: Color): string =>
  serializeHex8(toFractions(color)).slice(0, color.a < 1 ? 9 : 7);

export function toHsl(color: Color): HslColor {
  const { h = 0, s, l } = convertRgbToHsl(toFractions(color));
  return { h, s: s * 100, l: l * 100, a: color.a };
}

export const fromHsl = ({ h, s, l, a }: HslColor): Color =>
  fromFractions(convertHslToRgb({ h, s: s / 100, l: l / 100, alpha: a }));

/** What is seen when `top` is painted over a solid colour. */
export function paint(top: Color, solid: Color): Color {
  const blend = (channel: 'r' | 'g' | 'b') => Math.round(top[channel] * top.a + solid[channel] * (1 - top.a));
  return { r: blend('r'), g: blend('g'), b: blend('b'), a: 1 };
}

/** WCAG's relative luminance, from 0 to 1. */
export function luminance(color: Color): number {
  const { r, g, b } = convertRgbToLrgb(toFractions(color));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** WCAG's contrast of two solid colours. It is rounded down to two places, so that 4.499 never shows as enough. */
export function contrast(one: Color, other: Color): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.floor(100 * Math.max(ratio, 1 / ratio)) / 100;
}

/** The nearest solid colour of the same hue that has the contrast needed, which is 4.5 at most. */
export function findLegibleShade(color: Color, background: Color, needed: number): Color {
  const { h, s, l } = toHsl(color);
  // Black or white reaches 4.5 on any colour, so the search always ends.
  for (let amount = 0; ; amount++) {
    for (const lightness of [Math.max(0, l - amount), Math.min(100, l + amount)]) {
      const shade = fromHsl({ h, s, l: lightness, a: 1 });
      if (contrast(shade, background) >= needed) return shade;
    }
  }
}
