import { colord, type RgbaColor } from 'colord';
import { toKebabCase } from '../../blocks/kebab-case.js';
import { paint, parseColor } from '../../color/color.js';
import type { CoverAttributes } from './appearance.js';

export interface Presets {
  palette: readonly { slug: string; color: string }[];
  gradients: readonly { slug: string; gradient: string }[];
}

const BLACK = { r: 0, g: 0, b: 0, a: 1 };
const WHITE = { r: 255, g: 255, b: 255, a: 1 };

/** The luminance of the two text colours in cover.css. */
const TEXT = { light: 1, dark: 0.0056 };

const over = (top: RgbaColor, under: RgbaColor, opacity = 1) =>
  paint(colord({ ...top, a: top.a * opacity }), colord(under)).toRgb();

/** colord's is rounded to two places, which is too coarse for dark colours. */
function luminance({ r, g, b }: RgbaColor): number {
  const linear = (value: number) =>
    value <= 10.31 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** The average of some colours as they look on a white page. */
export function averageOf(colors: readonly RgbaColor[]): RgbaColor {
  const seen = colors.map((color) => over(color, WHITE));
  const mean = (channel: 'r' | 'g' | 'b') =>
    seen.reduce((sum, color) => sum + color[channel], 0) / seen.length;
  return { r: mean('r'), g: mean('g'), b: mean('b'), a: 1 };
}

/** The overlay's colour, or the stops of its gradient. None, if they cannot be read. */
function readOverlay(attributes: CoverAttributes, { palette, gradients }: Presets): RgbaColor[] {
  const { gradient, customGradient, overlayColor, customOverlayColor } = attributes;
  const colorOf = (slug: string) =>
    palette.find((one) => toKebabCase(one.slug) === toKebabCase(slug))?.color ?? '';
  const plain = overlayColor ? colorOf(overlayColor) : customOverlayColor || '#000';
  const css = gradient
    ? (gradients.find(({ slug }) => slug === gradient)?.gradient ?? '')
    : customGradient || plain;
  const words = css
    .replace(/var\(--wp--preset--color--([\w-]+)\)/g, (_all, slug: string) => colorOf(slug))
    .match(/(?:rgb|hsl)a?\([^()]*\)|[#\w-]+\(?/gi);
  // The colours inside `color-mix()` or `var()` are not what is shown.
  if (words?.some((word) => word.endsWith('(') && !word.endsWith('gradient('))) return [];
  return (words ?? []).flatMap((word) => parseColor(word)?.toRgb() ?? []);
}

/**
 * Whether white text reads better on a cover than dark text does. `picture` is the average colour of its picture. If
 * that is unknown, the answer is the one that does best over the worst of a black picture and a white one.
 */
export function isDarkCover(attributes: CoverAttributes, presets: Presets, picture?: RgbaColor): boolean {
  const opacity = attributes.dimRatio / 100;
  const overlay = opacity === 0 ? [BLACK] : readOverlay(attributes, presets);
  if (overlay.length === 0) return attributes.isDark;
  const hasMedia = Boolean(attributes.url) || attributes.useFeaturedImage;
  const backdrops = !hasMedia ? [WHITE] : picture ? [picture] : [BLACK, WHITE];
  const seen = backdrops.map((under) =>
    luminance(averageOf(overlay.map((top) => over(top, under, opacity)))),
  );
  const worstContrast = (text: number) =>
    Math.min(...seen.map((ground) => (Math.max(text, ground) + 0.05) / (Math.min(text, ground) + 0.05)));
  // With no overlay on an unknown picture nothing speaks for either, so the text stays as it is.
  if (opacity === 0 && backdrops.length > 1) return attributes.isDark;
  return worstContrast(TEXT.light) >= worstContrast(TEXT.dark);
}

export const toHex = (color: RgbaColor): string => colord(color).toHex();
