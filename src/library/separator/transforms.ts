import type { BlockTransforms } from '../../blocks/index.js';
import type { SeparatorAttributes } from './save.js';

export const transforms: BlockTransforms<SeparatorAttributes> = {
  from: [
    {
      type: 'enter',
      regExp: /^-{3,}$/,
      transform() {
        return this.createBlock('core/separator');
      },
    },
    {
      type: 'raw',
      selector: 'hr',
      transform(node) {
        return this.createBlock('core/separator', { anchor: node.id || undefined });
      },
    },
  ],
};
