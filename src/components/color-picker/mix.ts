import { convertHslToRgb, convertHsvToRgb, convertRgbToHsl, convertRgbToHsv } from 'culori/fn';
import { fromFractions, toFractions, toHex, type Color } from '../../color/color.js';

/**
 * Where every control of a picker stands. Hex is coarser than they are, and it has no hue for a grey and no
 * saturation for black or white, so their places cannot be read back from the value. Shares are from 0 to 100.
 */
export interface Mix {
  color: Color;
  hue: number;
  /** The area's two axes. */
  hsv: { s: number; v: number };
  hsl: { s: number; l: number };
}

type Rgb = { r: number; g: number; b: number; alpha?: number };

/** What the colour leaves open stays as in `last`. */
function place(rgb: Rgb, last: Mix): Mix {
  const { h = last.hue, s, v } = convertRgbToHsv(rgb);
  const hsl = convertRgbToHsl(rgb);
  return {
    color: fromFractions(rgb),
    hue: h,
    hsv: { s: v === 0 ? last.hsv.s : s * 100, v: v * 100 },
    hsl: { s: hsl.l === 0 || hsl.l === 1 ? last.hsl.s : hsl.s * 100, l: hsl.l * 100 },
  };
}

/** Where the controls rest while there is no colour. */
export const RESTING: Mix = {
  color: { r: 38, g: 98, b: 217, a: 1 },
  hue: 220,
  hsv: { s: 82.35, v: 85 },
  hsl: { s: 70, l: 50 },
};

export const hexOf = (mix: Mix) => toHex(mix.color);

export function withColor(mix: Mix, color: Color): Mix {
  const isSameShade = toHex({ ...color, a: mix.color.a }) === hexOf(mix);
  return { ...(isSameShade ? mix : place(toFractions(color), mix)), color };
}

export function withHsv(mix: Mix, hsv: Mix['hsv'], hue = mix.hue): Mix {
  const rgb = convertHsvToRgb({ h: hue, s: hsv.s / 100, v: hsv.v / 100, alpha: mix.color.a });
  return { ...place(rgb, mix), hue, hsv };
}

export function withHsl(mix: Mix, hsl: Mix['hsl']): Mix {
  const rgb = convertHslToRgb({ h: mix.hue, s: hsl.s / 100, l: hsl.l / 100, alpha: mix.color.a });
  return { ...place(rgb, mix), hue: mix.hue, hsl };
}

export const withHue = (mix: Mix, hue: number): Mix => ({ ...withHsv(mix, mix.hsv, hue), hsl: mix.hsl });

export type ColorFormat = 'hex' | 'rgb' | 'hsl';

/** The colour as CSS, with enough decimals to be read back as the same colour. */
export function formatColor({ color, hue, hsl }: Mix, format: ColorFormat): string {
  if (format === 'hex') return toHex(color);
  const short = (number: number, decimals = 2) => Number(number.toFixed(decimals));
  const channels =
    format === 'rgb' ? [color.r, color.g, color.b] : [short(hue), `${short(hsl.s)}%`, `${short(hsl.l)}%`];
  return color.a < 1
    ? `${format}a(${channels.join(', ')}, ${short(color.a, 3)})`
    : `${format}(${channels.join(', ')})`;
}
