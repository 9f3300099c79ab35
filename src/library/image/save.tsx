import type { ComponentProps, CSSProperties } from 'react';
import { getSaveProps } from '../../blocks/save-props.js';
import { getBorderProps, getShadowProps } from '../../blocks/supports/index.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import type { FocalPoint } from '../../index.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';
import { toObjectPosition } from './object-position.js';

export type ImageAttributes = StyledAttributes & {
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
  lightbox?: { enabled?: boolean };
};

/** The border and shadow are the picture's, and not the figure's. */
export function getImageStyle(attributes: ImageAttributes): CSSProperties {
  const { aspectRatio, scale, focalPoint, width, height } = attributes;
  return {
    ...getBorderProps(attributes).style,
    ...getShadowProps(attributes).style,
    aspectRatio,
    objectFit: scale,
    objectPosition: scale && focalPoint && toObjectPosition(focalPoint),
    width,
    height: height ?? (width && 'auto'),
  };
}

export function getFigureClass(attributes: ImageAttributes): string | undefined {
  const { align, sizeSlug, width, height } = attributes;
  const border = getBorderProps(attributes);
  return classNames(
    align === 'none' && 'alignnone',
    sizeSlug && `size-${sizeSlug}`,
    Boolean(width || height) && 'is-resized',
    Boolean(border.className || Object.keys(border.style ?? {}).length) && 'has-custom-border',
  );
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
      className={classNames(getBorderProps(attributes).className, Boolean(id) && `wp-image-${id}`)}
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
