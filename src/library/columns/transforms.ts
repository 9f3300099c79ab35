import type { Block, BlockTransforms } from '../../blocks/index.js';
import type { ColumnsAttributes } from './save.js';

/** More are too narrow to read, though a post that has more keeps them. */
export const MAX_COLUMNS = 6;

export const transforms: BlockTransforms<ColumnsAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['*'],
      isMultiBlock: true,
      isMatch: (_all: object[], blocks: readonly Block[]) =>
        blocks.length <= MAX_COLUMNS &&
        blocks.every(({ name }) => !/^core\/(?:column|list-item|button)$/.test(name)),
      convert(given) {
        const columns = [given]
          .flat()
          .map((block) => this.createBlock('core/column', {}, [this.cloneBlock(block)]));
        return this.createBlock('core/columns', {}, columns);
      },
    },
  ],
  ungroup: (_attributes, innerBlocks) =>
    innerBlocks.flatMap((block) => (block.name === 'core/column' ? block.innerBlocks : block)),
};
