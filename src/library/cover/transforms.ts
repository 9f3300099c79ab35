import type { Block, BlockTransforms } from '../../blocks/index.js';
import type { CoverAttributes } from './appearance.js';

const isEmptyParagraph = ({ name, attributes }: Block) => name === 'core/paragraph' && !attributes.content;

export const transforms: BlockTransforms<CoverAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMultiBlock: false,
      transform({ url, alt, id, sizeSlug, focalPoint, align, caption }) {
        const style = { typography: { textAlign: 'center' } };
        return this.createBlock(
          'core/cover',
          { url, alt, id, sizeSlug, focalPoint, align, dimRatio: url ? 50 : undefined },
          caption ? [this.createBlock('core/paragraph', { content: caption, style })] : [],
        );
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/image'],
      isMatch: ({ url, backgroundType }: CoverAttributes) => Boolean(url) && backgroundType === 'image',
      // One paragraph becomes the caption. Anything more follows the image, so that no text is lost.
      transform(attributes: CoverAttributes, innerBlocks: readonly Block[]) {
        const { url, alt, id, sizeSlug, focalPoint, align, anchor, className } = attributes;
        const kept = innerBlocks.filter((block) => !isEmptyParagraph(block));
        const caption = kept.length === 1 && kept[0]?.name === 'core/paragraph' ? kept.pop() : undefined;
        const picture = { url, alt, id, sizeSlug, focalPoint, align, anchor, className };
        return [
          this.createBlock('core/image', { ...picture, caption: caption?.attributes.content }),
          ...kept,
        ];
      },
    },
  ],
};
