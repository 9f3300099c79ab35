import type { Block, BlockAttributes, BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import type { MediaTextAttributes } from './appearance.js';

const isWritten = ({ name, attributes }: Block) => name !== 'core/paragraph' || Boolean(attributes.content);

const asText = (registry: TransformScope, caption: unknown) =>
  caption ? [registry.createBlock('core/paragraph', { content: caption })] : [];

const wideOnly = (align: unknown) => (align === 'wide' || align === 'full' ? align : undefined);

const linkOf = ({ href, rel, linkClass, linkTarget, linkDestination }: BlockAttributes) => ({
  href,
  rel,
  linkClass,
  linkTarget,
  linkDestination,
});

export const transforms: BlockTransforms<MediaTextAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMultiBlock: false,
      transform(attributes) {
        const { url, id, alt, sizeSlug, align, caption } = attributes;
        const media = {
          mediaUrl: url,
          mediaId: id,
          mediaAlt: alt,
          mediaSizeSlug: sizeSlug,
          mediaType: 'image',
        };
        return this.createBlock(
          'core/media-text',
          { ...media, ...linkOf(attributes), align: wideOnly(align) },
          asText(this, caption),
        );
      },
    },
    {
      type: 'block',
      blocks: ['core/video'],
      isMultiBlock: false,
      // The tracks would have nowhere to go.
      isMatch: ({ tracks }: BlockAttributes) => !Array.isArray(tracks) || tracks.length === 0,
      transform({ src, id, align, caption }) {
        const media = { mediaUrl: src, mediaId: id, mediaType: src ? 'video' : undefined };
        return this.createBlock(
          'core/media-text',
          { ...media, align: wideOnly(align) },
          asText(this, caption),
        );
      },
    },
    {
      type: 'block',
      blocks: ['core/cover'],
      isMultiBlock: false,
      isMatch: ({ backgroundType }: BlockAttributes) => backgroundType !== 'embed-video',
      transform(
        { url, id, alt, sizeSlug, backgroundType, focalPoint, useFeaturedImage, align },
        innerBlocks,
      ) {
        const media = {
          mediaUrl: url,
          mediaId: id,
          mediaAlt: alt,
          mediaSizeSlug: sizeSlug,
          focalPoint,
          useFeaturedImage,
        };
        return this.createBlock(
          'core/media-text',
          { ...media, mediaType: url ? backgroundType : undefined, align: wideOnly(align) },
          innerBlocks,
        );
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMatch: ({ mediaType }: MediaTextAttributes) => mediaType !== 'video',
      transform(attributes: MediaTextAttributes, innerBlocks: readonly Block[]) {
        const {
          mediaUrl: url,
          mediaId: id,
          mediaAlt: alt,
          mediaSizeSlug: sizeSlug,
          align,
          anchor,
        } = attributes;
        const picture = { url, id, alt, sizeSlug, anchor, align: wideOnly(align), ...linkOf(attributes) };
        return [this.createBlock('core/image', picture), ...innerBlocks.filter(isWritten)];
      },
    },
    {
      type: 'block',
      blocks: ['core/video'],
      isMatch: ({ mediaType, mediaUrl }: MediaTextAttributes) => !mediaUrl || mediaType === 'video',
      transform(
        { mediaUrl: src, mediaId: id, align, anchor }: MediaTextAttributes,
        innerBlocks: readonly Block[],
      ) {
        return [
          this.createBlock('core/video', { src, id, anchor, align: wideOnly(align) }),
          ...innerBlocks.filter(isWritten),
        ];
      },
    },
    {
      type: 'block',
      blocks: ['core/cover'],
      transform(attributes: MediaTextAttributes, innerBlocks: readonly Block[]) {
        const {
          mediaUrl: url,
          mediaId: id,
          mediaAlt: alt,
          mediaSizeSlug: sizeSlug,
          focalPoint,
          useFeaturedImage,
        } = attributes;
        const media = {
          url,
          id,
          alt,
          sizeSlug,
          focalPoint,
          useFeaturedImage,
          backgroundType: attributes.mediaType,
        };
        return this.createBlock(
          'core/cover',
          { ...media, dimRatio: url || useFeaturedImage ? 50 : undefined, align: wideOnly(attributes.align) },
          innerBlocks,
        );
      },
    },
  ],
};
