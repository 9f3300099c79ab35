import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';

export type GalleryAttributes = {
  columns?: number;
  caption: string;
  imageCrop: boolean;
  linkTo?: string;
  linkTarget?: string;
  aspectRatio: string;
  align?: string;
  layout?: { type?: string };
  /** Says where a server finds the pictures, which are then not in the post. */
  dynamicContent?: object;
};

export const CAPTION_CLASS = 'blocks-gallery-caption wp-element-caption';

/** Whether `columns` and `imageCrop` lay it out. A grid has the settings of its layout in their place. */
export const isInRows = ({ layout }: Pick<GalleryAttributes, 'layout'>) =>
  (layout?.type || 'flex') === 'flex';

export function getGalleryClass(attributes: GalleryAttributes): string | undefined {
  const { columns, imageCrop } = attributes;
  const isRows = isInRows(attributes);
  return classNames(
    'has-nested-images',
    isRows && `columns-${columns ?? 'default'}`,
    isRows && imageCrop && 'is-cropped',
  );
}

export function SavedCaption({ value, className }: { value?: string; className?: string }) {
  if (!value) return null;
  return (
    <figcaption className={className}>
      <RichTextContent value={value} />
    </figcaption>
  );
}

export function saveNested(attributes: GalleryAttributes, captionClass: string) {
  return (
    <figure {...getSaveProps({ className: getGalleryClass(attributes) })}>
      <InnerBlocksContent />
      <SavedCaption value={attributes.caption} className={captionClass} />
    </figure>
  );
}

export function save({ attributes }: BlockSaveProps<GalleryAttributes>) {
  if (!attributes.dynamicContent) return saveNested(attributes, CAPTION_CLASS);
  return <SavedCaption value={attributes.caption} className={CAPTION_CLASS} />;
}
