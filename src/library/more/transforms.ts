import type { BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import { cutParagraphAt } from './cut-paragraph.js';
import type { MoreAttributes } from './save.js';

const MORE = /^<!--more(?: ([^]*?))?-->(<!--noteaser-->)?$/;

function fromComment(registry: TransformScope, comment: string) {
  const [, text = '', noTeaser] = MORE.exec(comment) ?? [];
  return registry.createBlock('core/more', { customText: text.trim(), noTeaser: Boolean(noTeaser) });
}

export const createTransforms = (): BlockTransforms<MoreAttributes> => ({
  from: [
    {
      type: 'raw',
      isMatch: ({ outerHTML }) => MORE.test(outerHTML),
      transform({ outerHTML }) {
        return fromComment(this, outerHTML);
      },
    },
    cutParagraphAt(/^<!--(?:more(?: [^]*)?|noteaser)-->$/),
    {
      type: 'enter',
      regExp: MORE,
      transform({ content }) {
        return fromComment(this, content);
      },
    },
  ],
});
