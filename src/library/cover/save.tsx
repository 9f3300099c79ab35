import type { ElementType } from 'react';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { toObjectPosition } from '../image/object-position.js';
import { getOverlayAppearance, getWrapperAppearance, type CoverAttributes } from './appearance.js';

interface BackgroundProps {
  attributes: CoverAttributes;
  /** Older forms called a fixed or repeated background an image even if it had no description. */
  isAlwaysImage?: boolean;
}

export function Background({ attributes, isAlwaysImage }: BackgroundProps) {
  const { url, id, alt, sizeSlug, poster, backgroundType, hasParallax, isRepeated, focalPoint } = attributes;
  if (!url || (attributes.useFeaturedImage && backgroundType === 'image')) return null;

  const isElement = !hasParallax && !isRepeated;
  const position = focalPoint && toObjectPosition(focalPoint);
  const objectPosition = isElement ? position : undefined;
  const fit = {
    style: { objectPosition },
    'data-object-fit': 'cover',
    'data-object-position': objectPosition,
  };

  if (backgroundType === 'video') {
    const className = 'wp-block-cover__video-background intrinsic-ignore';
    return <video className={className} autoPlay muted loop playsInline src={url} poster={poster} {...fit} />;
  }
  if (backgroundType === 'embed-video') {
    return (
      <figure className="wp-block-cover__video-background wp-block-cover__embed-background wp-block-embed">
        <div className="wp-block-embed__wrapper">{url}</div>
      </figure>
    );
  }

  const className = classNames(
    'wp-block-cover__image-background',
    Boolean(id) && `wp-image-${id}`,
    sizeSlug && `size-${sizeSlug}`,
    hasParallax && 'has-parallax',
    isRepeated && 'is-repeated',
  );
  if (isElement) return <img className={className} alt={alt} src={url} {...fit} />;
  return (
    <div
      role={alt || isAlwaysImage ? 'img' : undefined}
      aria-label={alt || undefined}
      className={className}
      style={{ backgroundPosition: position ?? '50% 50%', backgroundImage: `url(${url})` }}
    />
  );
}

export function InnerContainer() {
  return (
    <div className="wp-block-cover__inner-container">
      <InnerBlocksContent />
    </div>
  );
}

export function save({ attributes }: BlockSaveProps<CoverAttributes>) {
  const Tag = attributes.tagName as ElementType;
  return (
    <Tag {...getSaveProps(getWrapperAppearance(attributes))}>
      <Background attributes={attributes} />
      <span aria-hidden="true" {...getOverlayAppearance(attributes)} />
      <InnerContainer />
    </Tag>
  );
}
