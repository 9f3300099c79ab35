import type { Block, BlockAttributes, BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import type { CoverAttributes } from './appearance.js';

const isEmptyParagraph = ({ name, attributes }: Block) => name === 'core/paragraph' && !attributes.content;

function asText(registry: TransformScope, caption: unknown): Block[] {
  const style = { typography: { textAlign: 'center' } };
  return caption ? [registry.createBlock('core/paragraph', { content: caption, style })] : [];
}

/** One paragraph becomes the caption. Anything more follows the media, so that no text is lost. */
function withText(
  registry: TransformScope,
  name: string,
  media: BlockAttributes,
  innerBlocks: readonly Block[],
) {
  const kept = innerBlocks.filter((block) => !isEmptyParagraph(block));
  const caption = kept.length === 1 && kept[0]?.name === 'core/paragraph' ? kept.pop() : undefined;
  return [registry.createBlock(name, { ...media, caption: caption?.attributes.content }), ...kept];
}

export const transforms: BlockTransforms<CoverAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMultiBlock: false,
      transform({ url, alt, id, sizeSlug, focalPoint, align, caption }) {
        return this.createBlock(
          'core/cover',
          { url, alt, id, sizeSlug, focalPoint, align, dimRatio: url ? 50 : undefined },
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
      transform({ src, id, poster, align, caption }) {
        return this.createBlock(
          'core/cover',
          { url: src, id, poster, align, backgroundType: 'video', dimRatio: src ? 50 : undefined },
          asText(this, caption),
        );
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMatch: ({ url, backgroundType }: CoverAttributes) => Boolean(url) && backgroundType === 'image',
      transform(attributes: CoverAttributes, innerBlocks: readonly Block[]) {
        const { url, alt, id, sizeSlug, focalPoint, align, anchor, className } = attributes;
        const picture = { url, alt, id, sizeSlug, focalPoint, align, anchor, className };
        return withText(this, 'core/image', picture, innerBlocks);
      },
    },
    {
      type: 'block',
      blocks: ['core/video'],
      isMatch: ({ url, backgroundType }: CoverAttributes) => Boolean(url) && backgroundType === 'video',
      transform(
        { url, id, poster, align, anchor, className }: CoverAttributes,
        innerBlocks: readonly Block[],
      ) {
        return withText(this, 'core/video', { src: url, id, poster, align, anchor, className }, innerBlocks);
      },
    },
  ],
};
