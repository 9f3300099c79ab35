import type { BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import type { SpacerAttributes } from './save.js';

export const transforms: BlockTransforms<SpacerAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['core/separator'],
      transform(this: TransformScope) {
        // A separator's classes choose the look of its line.
        const spacer = this.createBlock('core/spacer');
        return { ...spacer, attributes: { ...spacer.attributes, className: undefined } };
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/separator'],
      transform() {
        return this.createBlock('core/separator');
      },
    },
  ],
};
