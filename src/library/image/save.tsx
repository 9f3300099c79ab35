import type { ComponentProps, CSSProperties } from 'react';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';
import { toObjectPosition, type FocalPoint } from './object-position.js';

export interface ImageAttributes {
  url?: string;
  alt: string;
  caption: string;
  title?: string;
  href?: string;
  rel?: string;
  linkClass?: string;
  linkTarget?: string;
  linkDestination?: string;
  id?: number;
  /** A CSS length. */
  width?: string;
  /** A CSS length. */
  height?: string;
  aspectRatio?: string;
  scale?: CSSProperties['objectFit'];
  focalPoint?: FocalPoint;
  sizeSlug?: string;
  isDecorative: boolean;
  align?: string;
  anchor?: string;
  className?: string;
}

export function getImageStyle({
  aspectRatio,
  scale,
  focalPoint,
  width,
  height,
}: ImageAttributes): CSSProperties {
  return {
    aspectRatio,
    objectFit: scale,
    objectPosition: scale && focalPoint && toObjectPosition(focalPoint),
    width,
    height: height ?? (width && 'auto'),
  };
}

export function getFigureClass({ sizeSlug, width, height }: ImageAttributes): string | undefined {
  return classNames(sizeSlug && `size-${sizeSlug}`, Boolean(width || height) && 'is-resized');
}

interface FigureContentProps {
  attributes: ImageAttributes;
  sizing: Pick<ComponentProps<'img'>, 'style' | 'width' | 'height'>;
  captionClass?: string;
}

export function FigureContent({ attributes, sizing, captionClass }: FigureContentProps) {
  const { url, alt, id, title, isDecorative, href, linkClass, linkTarget, rel, caption } = attributes;
  const image = (
    <img
      src={url}
      alt={alt}
      className={id ? `wp-image-${id}` : undefined}
      {...sizing}
      title={title}
      role={isDecorative ? 'none' : undefined}
    />
  );
  return (
    <>
      {href ? (
        <a className={linkClass} href={href} target={linkTarget} rel={rel || undefined}>
          {image}
        </a>
      ) : (
        image
      )}
      {caption && (
        <figcaption className={captionClass}>
          <RichTextContent value={caption} />
        </figcaption>
      )}
    </>
  );
}

export function save({ attributes }: BlockSaveProps<ImageAttributes>) {
  return (
    <figure {...getSaveProps({ className: getFigureClass(attributes) })}>
      <FigureContent
        attributes={attributes}
        sizing={{ style: getImageStyle(attributes) }}
        captionClass="wp-element-caption"
      />
    </figure>
  );
}
