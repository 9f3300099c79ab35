import type { Block, BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import type { PullquoteAttributes } from './save.js';

type Text = { content?: unknown };

const joinLines = (all: readonly Text[]) => all.map(({ content }) => content ?? '').join('<br>');

/** The citation is kept, as a paragraph after the text. */
const into = (name: string) => ({
  type: 'block' as const,
  blocks: [name],
  transform(this: TransformScope, { value, citation }: PullquoteAttributes) {
    const source = citation ? [this.createBlock('core/paragraph', { content: citation })] : [];
    return [this.createBlock(name, { content: value }), ...source];
  },
});

export const createTransforms = (): BlockTransforms<PullquoteAttributes> => ({
  from: [
    {
      type: 'block',
      blocks: ['core/paragraph', 'core/heading'],
      isMultiBlock: true,
      transform(all: Text[]) {
        return this.createBlock('core/pullquote', { value: joinLines(all) });
      },
    },
    {
      type: 'block',
      blocks: ['core/quote'],
      isMatch: ({ value }: { value?: string }, { innerBlocks }: Block) =>
        !value && innerBlocks.every(({ name }) => name === 'core/paragraph'),
      transform(this: TransformScope, { citation }: { citation?: string }, innerBlocks: readonly Block[]) {
        const value = joinLines(innerBlocks.map(({ attributes }) => attributes));
        return this.createBlock('core/pullquote', { value, citation });
      },
    },
  ],
  to: [
    into('core/paragraph'),
    into('core/heading'),
    {
      type: 'block',
      blocks: ['core/quote'],
      transform({ value, citation }: PullquoteAttributes) {
        return this.createBlock('core/quote', { citation }, [
          this.createBlock('core/paragraph', { content: value }),
        ]);
      },
    },
  ],
});
