import type { Block, BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import { readParagraphs } from './paragraphs.js';
import type { QuoteAttributes } from './save.js';

/** The citation is kept, as a last paragraph. */
function unwrap(this: TransformScope, { value, citation }: QuoteAttributes, innerBlocks: readonly Block[]) {
  const source = citation ? [this.createBlock('core/paragraph', { content: citation })] : [];
  return [...readParagraphs(this.createBlock, value), ...innerBlocks, ...source];
}

export const transforms: BlockTransforms<QuoteAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['*'],
      isMultiBlock: true,
      isMatch: (_all: object[], blocks: readonly Block[]) =>
        blocks.every(({ name }) => /^core\/(?:paragraph|heading|list|image)$/.test(name)),
      convert(given) {
        const copies = [given].flat().map((block) => this.cloneBlock(block));
        return this.createBlock('core/quote', {}, copies);
      },
    },
    {
      type: 'prefix',
      prefix: '>',
      transform(content) {
        return this.createBlock('core/quote', {}, [this.createBlock('core/paragraph', { content })]);
      },
    },
    {
      type: 'raw',
      selector: 'blockquote',
      transform(node) {
        const html = node.innerHTML.trim();
        const last = node.children.at(-1);
        const source = last?.matches('cite,footer') && html.endsWith(last.outerHTML) ? last : undefined;
        const only = source?.firstElementChild;
        const cited = only?.matches('cite,p') && only.outerHTML === source?.innerHTML.trim() ? only : source;
        return this.createBlock(
          'core/quote',
          { citation: cited?.innerHTML.trim(), anchor: node.id || undefined },
          this.rawHandler({ HTML: html.slice(0, html.length - (source?.outerHTML.length ?? 0)) }),
        );
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/paragraph'],
      isMatch: ({ value, citation }: QuoteAttributes, { innerBlocks }: Block) =>
        Boolean(value || citation) || innerBlocks.some(({ name }) => name === 'core/paragraph'),
      transform: unwrap,
    },
  ],
  ungroup: unwrap,
};
