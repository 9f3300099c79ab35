import { toKebabCase } from '../../blocks/kebab-case.js';
import { BLACK, luminance, paint, WHITE, type Color } from '../../color/color.js';
import { readPaint } from '../../color/read-paint.js';
import { resolveColor } from '../../color/resolve-color.js';
import type { CoverAttributes } from './appearance.js';

export interface Presets {
  palette: readonly { slug: string; color: string }[];
  gradients: readonly { slug: string; gradient: string }[];
  /** Where variables are looked up. */
  element?: Element | null;
}

/** The luminance of the two text colours in cover.css. */
const TEXT = { light: 1, dark: 0.0056 };

const over = (top: Color, under: Color, opacity = 1) => paint({ ...top, a: top.a * opacity }, under);

/** The average of some colours as they look on a white page. */
export function averageOf(colors: readonly Color[]): Color {
  const seen = colors.map((color) => over(color, WHITE));
  const mean = (channel: 'r' | 'g' | 'b') =>
    seen.reduce((sum, color) => sum + color[channel], 0) / seen.length;
  return { r: mean('r'), g: mean('g'), b: mean('b'), a: 1 };
}

/** The overlay's colour, or the stops of its gradient. None, if they cannot be read. */
function readOverlay(attributes: CoverAttributes, { palette, gradients, element }: Presets): Color[] {
  const { gradient, customGradient, overlayColor, customOverlayColor } = attributes;
  const colorOf = (slug: string) =>
    palette.find((one) => toKebabCase(one.slug) === toKebabCase(slug))?.color ?? '';
  const plain = overlayColor ? colorOf(overlayColor) : customOverlayColor || '#000';
  const css = gradient
    ? (gradients.find(({ slug }) => slug === gradient)?.gradient ?? '')
    : customGradient || plain;
  const filled = css.replace(
    /var\(--wp--preset--color--([\w-]+)\)/g,
    (all, slug: string) => colorOf(slug) || all,
  );
  return readPaint(filled, (text) => resolveColor(text, element)) ?? [];
}

/**
 * Whether white text reads better on a cover than dark text does. `picture` is the average colour of its picture. If
 * that is unknown, the answer is the one that does best over the worst of a black picture and a white one.
 */
export function isDarkCover(attributes: CoverAttributes, presets: Presets, picture?: Color): boolean {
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
