import type { CSSProperties } from 'react';
import { classNames } from '../../components/class-names.js';
import type { FocalPoint } from '../../index.js';
import { toObjectPosition } from '../image/object-position.js';
import type { StyledAttributes } from '../style-change.js';

export type MediaTextAttributes = StyledAttributes & {
  mediaUrl?: string;
  mediaId?: number;
  /** `image` or `video`. */
  mediaType?: string;
  mediaAlt: string;
  mediaSizeSlug?: string;
  /** The address of the file's own page. */
  mediaLink?: string;
  /** `left` or `right`. */
  mediaPosition: string;
  /** A percentage of the block's width. */
  mediaWidth: number;
  useFeaturedImage: boolean;
  href?: string;
  rel?: string;
  linkClass?: string;
  linkTarget?: string;
  linkDestination?: string;
  isStackedOnMobile: boolean;
  verticalAlignment?: string;
  imageFill?: boolean;
  focalPoint?: FocalPoint;
};

export const CENTRE = { x: 0.5, y: 0.5 };

export function getWrapperAppearance(attributes: MediaTextAttributes, fillClass = 'is-image-fill-element') {
  const { mediaWidth, verticalAlignment } = attributes;
  const isOnRight = attributes.mediaPosition === 'right';
  const columns = isOnRight ? `auto ${mediaWidth}%` : `${mediaWidth}% auto`;
  return {
    className: classNames(
      isOnRight && 'has-media-on-the-right',
      attributes.isStackedOnMobile && 'is-stacked-on-mobile',
      verticalAlignment && `is-vertically-aligned-${verticalAlignment}`,
      attributes.imageFill && fillClass,
    ),
    style: { gridTemplateColumns: mediaWidth === 50 ? undefined : columns },
  };
}

export function getImageStyle({ imageFill, focalPoint = CENTRE }: MediaTextAttributes): CSSProperties {
  return { objectPosition: imageFill ? toObjectPosition(focalPoint) : undefined };
}
