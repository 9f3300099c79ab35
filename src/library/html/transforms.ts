import { textOf } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { Block, BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import type { HtmlAttributes } from './save.js';

export const transforms: BlockTransforms<HtmlAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['core/code'],
      transform(this: TransformScope, { content = '' }: HtmlAttributes) {
        return this.createBlock('core/html', {
          content: textOf(parseHtml(content.replace(/<br\s*\/?>/gi, '\n'))),
        });
      },
    },
    {
      type: 'block',
      blocks: ['core/freeform'],
      isMatch: (_attributes: object, { innerBlocks }: Block) => innerBlocks.length === 0,
      transform(this: TransformScope, { content }: HtmlAttributes) {
        return this.createBlock('core/html', { content });
      },
    },
  ],
};
