import type { ReactNode } from 'react';
import { createBlock, type Block } from '../../blocks/index.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { AttributeSchemas, BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { allBut, only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { SavedCaption, saveNested, type GalleryAttributes } from './save.js';

interface OldImage {
  url?: string;
  fullUrl?: string;
  link?: string;
  alt?: string;
  id?: string;
  caption?: string;
}

type OldAttributes = GalleryAttributes & { images: OldImage[]; ids?: unknown[]; sizeSlug?: string };

const withPlainCaption: BlockDeprecation<GalleryAttributes> = {
  attributes: metadata.attributes,
  canHold: /* @__PURE__ */ only('columns', 'imageCrop', 'linkTarget', 'linkTo', 'sizeSlug'),
  supports: metadata.supports,
  save: ({ attributes }) => saveNested(attributes, 'blocks-gallery-caption'),
};

/** For a while, `media` was called `file`, and `attachment` was `post`. */
const destinationOf = (linkTo = 'none') =>
  linkTo === 'file' ? 'media' : linkTo === 'post' ? 'attachment' : linkTo;

const hrefOf = (linkTo: string, file?: string, page?: string) =>
  linkTo === 'media' ? file : linkTo === 'attachment' ? page : undefined;

function migrate({ images, ids, ...old }: OldAttributes): [object, Block[]] {
  const linkTo = destinationOf(old.linkTo);
  // Ids were strings in the time before a gallery had a size.
  const sizeSlug = ids?.some((id) => typeof id === 'string') ? undefined : old.sizeSlug;
  const blocks = images.map(({ url, link, alt, id, caption }) =>
    createBlock('core/image', {
      url,
      alt,
      caption,
      id: Number.parseInt(id ?? '') || undefined,
      sizeSlug,
      href: hrefOf(linkTo, url, link),
      linkDestination: linkTo,
    }),
  );
  return [{ ...old, linkTo, sizeSlug, align: old.align === 'none' ? undefined : old.align }, blocks];
}

function linked(href: string | undefined, image: ReactNode) {
  return href ? <a href={href}>{image}</a> : image;
}

function saveItems({ images, linkTo }: OldAttributes, captionClass?: string) {
  return images.map(({ url, fullUrl, link, alt, id, caption }, index) => (
    <li key={index} className="blocks-gallery-item">
      <figure>
        {linked(
          hrefOf(destinationOf(linkTo), fullUrl || url, link),
          <img
            src={url}
            alt={alt}
            data-id={id}
            data-full-url={fullUrl}
            data-link={link}
            className={id ? `wp-image-${id}` : undefined}
          />,
        )}
        <SavedCaption value={caption} className={captionClass} />
      </figure>
    </li>
  ));
}

function wrapperProps(
  { images, columns = Math.min(3, images.length), imageCrop }: OldAttributes,
  more?: string,
) {
  return getSaveProps({ className: classNames(`columns-${columns}`, more, imageCrop && 'is-cropped') });
}

const { images, ids, columns, caption, imageCrop, fixedHeight, linkTo, sizeSlug } = metadata.attributes;
const common: AttributeSchemas = { ids, columns, imageCrop, linkTo };
const supports = { anchor: true, align: true };

/** In this form and those before it, the pictures were part of the gallery's own HTML. */
const withListInFigure: BlockDeprecation<OldAttributes> = {
  attributes: { ...common, images, caption, fixedHeight, sizeSlug },
  canHold: /* @__PURE__ */ allBut('fixedHeight'),
  supports,
  migrate,
  save: ({ attributes }) => (
    <figure {...wrapperProps(attributes)}>
      <ul className="blocks-gallery-grid">{saveItems(attributes, 'blocks-gallery-item__caption')}</ul>
      <SavedCaption value={attributes.caption} className="blocks-gallery-caption" />
    </figure>
  ),
};

const asList: BlockDeprecation<OldAttributes> = {
  attributes: {
    ...common,
    images: { ...images, query: { ...images.query, caption: { ...caption, selector: 'figcaption' } } },
  },
  canHold: /* @__PURE__ */ allBut('anchor'),
  supports,
  migrate,
  save: ({ attributes }) => <ul {...wrapperProps(attributes)}>{saveItems(attributes)}</ul>,
};

const asFigures: BlockDeprecation<OldAttributes> = {
  attributes: {
    ...common,
    images: { ...images, selector: 'figure.blocks-gallery-image' },
    align: { type: 'string', default: 'none' },
  },
  canHold: /* @__PURE__ */ allBut('anchor'),
  supports,
  migrate,
  save: ({ attributes }) => (
    <div {...wrapperProps(attributes, attributes.align === 'none' ? 'alignnone' : undefined)}>
      {attributes.images.map(({ url, link, alt, id }, index) => (
        <figure key={index} className="blocks-gallery-image">
          {linked(
            hrefOf(destinationOf(attributes.linkTo), url, link),
            <img src={url} alt={alt} data-id={id} />,
          )}
        </figure>
      ))}
    </div>
  ),
};

export const deprecated = [withPlainCaption, withListInFigure, asList, asFigures];
