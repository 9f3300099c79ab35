import type { CSSProperties } from 'react';
import { getSaveProps } from '../../blocks/save-props.js';
import type { FeatureProps } from '../../blocks/supports/index.js';
import { classNames } from '../../components/class-names.js';
import { toObjectPosition } from '../image/object-position.js';
import {
  getColorAppearance,
  getDimClass,
  getGradientAppearance,
  getWrapperAppearance,
  type CoverAttributes,
} from './appearance.js';

export const halfDim = { type: 'number', default: 50 };

/** Some versions kept a focal point's numbers as strings. */
export function withNumericPoint(attributes: CoverAttributes): CoverAttributes {
  const point = attributes.focalPoint;
  return { ...attributes, focalPoint: point && { x: Number(point.x), y: Number(point.y) } };
}

/** The wrapper's props from when it was the overlay too. */
export function getDimmedWrapperProps(attributes: CoverAttributes, picture?: CSSProperties): FeatureProps {
  const { url, dimRatio } = attributes;
  const wrapper = getWrapperAppearance(attributes);
  const color = getColorAppearance(attributes);
  const gradient = url ? undefined : getGradientAppearance(attributes);
  return getSaveProps({
    className: classNames(
      wrapper.className,
      color.className,
      dimRatio !== 0 && classNames(getDimClass(dimRatio), 'has-background-dim'),
      gradient?.className,
    ),
    style: { ...picture, ...color.style, ...gradient?.style, ...wrapper.style },
  });
}

export function getPictureStyle(attributes: CoverAttributes, isRounded?: boolean): CSSProperties | undefined {
  const { url, backgroundType, hasParallax, focalPoint: point } = attributes;
  if (!url) return undefined;
  const position = point && (isRounded ? toObjectPosition(point) : `${point.x * 100}% ${point.y * 100}%`);
  return {
    backgroundImage: backgroundType === 'image' ? `url(${url})` : undefined,
    backgroundPosition: hasParallax ? undefined : position,
  };
}

export function PlainVideo({ attributes, isInline }: { attributes: CoverAttributes; isInline?: boolean }) {
  const { url, backgroundType, focalPoint } = attributes;
  if (!url || backgroundType !== 'video') return null;
  const style = { objectPosition: isInline ? focalPoint && toObjectPosition(focalPoint) : undefined };
  const className = 'wp-block-cover__video-background';
  return <video className={className} autoPlay muted loop playsInline={isInline} src={url} style={style} />;
}
