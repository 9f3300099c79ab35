import type { BlockTransforms } from '../../blocks/index.js';
import type { GroupAttributes } from './save.js';

export const transforms: BlockTransforms<GroupAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['*'],
      isMultiBlock: true,
      convert(given) {
        const blocks = [given].flat();
        // As wide as the widest, so that nothing shrinks by being grouped.
        const align = ['full', 'wide'].find((width) =>
          blocks.some(({ attributes }) => attributes.align === width),
        );
        const copies = blocks.map((block) => this.cloneBlock(block));
        return this.createBlock('core/group', { align, layout: { type: 'constrained' } }, copies);
      },
    },
  ],
  ungroup: (_attributes, innerBlocks) => innerBlocks,
};
