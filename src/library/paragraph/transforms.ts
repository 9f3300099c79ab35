import type { BlockTransforms } from '../../blocks/index.js';
import { readTextElement } from '../raw-element.js';
import type { ParagraphAttributes } from './save.js';

export const transforms: BlockTransforms<ParagraphAttributes> = {
  from: [
    {
      type: 'raw',
      selector: 'p',
      // Loose content is offered as a paragraph too, so any block with a narrower claim goes first.
      priority: 20,
      transform(node) {
        const direction = /^(?:ltr|rtl)$/.exec(node.getAttribute('dir')?.toLowerCase() ?? '')?.[0];
        return this.createBlock('core/paragraph', { ...readTextElement(node), direction });
      },
    },
  ],
};
