import type { ReactNode } from 'react';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { getImageStyle, getWrapperAppearance, type MediaTextAttributes } from './appearance.js';

export function getImageClass({ mediaId, mediaSizeSlug }: MediaTextAttributes): string | undefined {
  return mediaId ? `wp-image-${mediaId} size-${mediaSizeSlug || 'full'}` : undefined;
}

/** The video, or else `image` in its link. */
export function Media({ attributes, image }: { attributes: MediaTextAttributes; image: ReactNode }) {
  const { mediaType, mediaUrl, href, linkClass, linkTarget, rel } = attributes;
  // eslint-disable-next-line jsx-a11y/media-has-caption -- The saved form has no tracks.
  if (mediaType === 'video') return <video controls src={mediaUrl} />;
  if (mediaType !== 'image') return null;
  if (!href) return image;
  return (
    <a className={linkClass} href={href} target={linkTarget} rel={rel || undefined}>
      {image}
    </a>
  );
}

export function Sides({ figure, isTextFirst }: { figure: ReactNode; isTextFirst: boolean }) {
  return (
    <>
      {!isTextFirst && figure}
      <div className="wp-block-media-text__content">
        <InnerBlocksContent />
      </div>
      {isTextFirst && figure}
    </>
  );
}

export function save({ attributes }: BlockSaveProps<MediaTextAttributes>) {
  const { mediaUrl, mediaAlt, mediaPosition } = attributes;
  const image = mediaUrl && (
    <img
      src={mediaUrl}
      alt={mediaAlt}
      className={getImageClass(attributes)}
      style={getImageStyle(attributes)}
    />
  );
  const figure = (
    <figure className="wp-block-media-text__media">
      <Media attributes={attributes} image={image} />
    </figure>
  );
  return (
    <div {...getSaveProps(getWrapperAppearance(attributes))}>
      <Sides figure={figure} isTextFirst={mediaPosition === 'right'} />
    </div>
  );
}
