import type { Block } from '../../blocks/index.js';
import { escapeText } from '../../html/escape.js';
import { createLineTransforms } from '../preformatted/lines.js';
import { readPre } from '../preformatted/transforms.js';

export const createTransforms = () =>
  createLineTransforms(
    'core/code',
    {
      type: 'enter',
      regExp: /^```[\w+#-]*$/,
      transform({ content }) {
        // The class by which syntax highlighters know the language.
        const className = content.length > 3 ? `language-${content.slice(3)}` : undefined;
        return this.createBlock('core/code', { className });
      },
    },
    {
      type: 'raw',
      isMatch: ({ nodeName, firstElementChild: only, innerHTML }) =>
        nodeName === 'PRE' && only?.nodeName === 'CODE' && only.outerHTML === innerHTML.trim(),
      transform(node) {
        return this.createBlock('core/code', {
          ...readPre(node),
          content: node.firstElementChild?.innerHTML,
        });
      },
    },
    {
      type: 'block',
      blocks: ['core/html'],
      isMatch: (_attributes: object, { innerBlocks }: Block) => innerBlocks.length === 0,
      transform({ content = '' }: { content?: string }) {
        return this.createBlock('core/code', { content: escapeText(content) });
      },
    },
  );
