import type { CSSProperties } from 'react';
import { toKebabCase } from '../../blocks/kebab-case.js';
import { classNames } from '../../components/class-names.js';
import type { FocalPoint } from '../../index.js';
import type { StyledAttributes } from '../style-change.js';

export type CoverAttributes = StyledAttributes & {
  url?: string;
  id?: number;
  alt: string;
  sizeSlug?: string;
  poster?: string;
  /** `image`, `video` or `embed-video`. */
  backgroundType: string;
  useFeaturedImage: boolean;
  hasParallax: boolean;
  isRepeated: boolean;
  focalPoint?: FocalPoint;
  /** The overlay's opacity, from 0 to 100. */
  dimRatio: number;
  /** The slug of a theme colour, which wins over `customOverlayColor`. */
  overlayColor?: string;
  customOverlayColor?: string;
  isUserOverlayColor?: boolean;
  customGradient?: string;
  minHeight?: number;
  minHeightUnit?: string;
  /** Such as `top left`. */
  contentPosition?: string;
  isDark: boolean;
  tagName: string;
};

interface Appearance {
  className: string | undefined;
  style: CSSProperties;
}

export function getWrapperAppearance(attributes: CoverAttributes): Appearance {
  const { isDark, hasParallax, isRepeated, contentPosition, minHeight, minHeightUnit } = attributes;
  const isCentred = !contentPosition || contentPosition === 'center center' || contentPosition === 'center';
  return {
    className: classNames(
      !isDark && 'is-light',
      hasParallax && 'has-parallax',
      isRepeated && 'is-repeated',
      !isCentred && `has-custom-content-position is-position-${contentPosition.replace(' ', '-')}`,
    ),
    style: { minHeight: minHeight ? `${minHeight}${minHeightUnit || 'px'}` : undefined },
  };
}

export function getColorAppearance({ overlayColor, customOverlayColor }: CoverAttributes): Appearance {
  return overlayColor
    ? { className: `has-${toKebabCase(overlayColor)}-background-color`, style: {} }
    : { className: undefined, style: { backgroundColor: customOverlayColor } };
}

export function getGradientAppearance({ gradient, customGradient }: CoverAttributes): Appearance {
  return {
    className: gradient && `has-${gradient}-gradient-background`,
    style: { background: customGradient },
  };
}

/** Half strength has no class of its own: it is what `has-background-dim` alone means. */
export function getDimClass(dimRatio: number): string | undefined {
  return dimRatio === 50 ? undefined : `has-background-dim-${Math.round(dimRatio / 10) * 10}`;
}

export function getOverlayAppearance(attributes: CoverAttributes): Appearance {
  const { url, dimRatio } = attributes;
  const hasGradient = Boolean(attributes.gradient || attributes.customGradient);
  const color = getColorAppearance(attributes);
  const gradient = getGradientAppearance(attributes);
  return {
    className: classNames(
      'wp-block-cover__background',
      color.className,
      getDimClass(dimRatio),
      'has-background-dim',
      hasGradient && Boolean(url) && dimRatio !== 0 && 'wp-block-cover__gradient-background',
      hasGradient && 'has-background-gradient',
      gradient.className,
    ),
    style: { ...color.style, ...gradient.style },
  };
}
