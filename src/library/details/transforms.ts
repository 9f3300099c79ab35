import type { Block, BlockTransforms } from '../../blocks/index.js';
import type { TransformScope } from '../../blocks/transforms/types.js';
import type { DetailsAttributes } from './save.js';

/** The summary is kept, as a first paragraph. */
function unwrap(this: TransformScope, { summary }: DetailsAttributes, innerBlocks: readonly Block[]) {
  return [...(summary ? [this.createBlock('core/paragraph', { content: summary })] : []), ...innerBlocks];
}

export const transforms: BlockTransforms<DetailsAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['*'],
      isMultiBlock: true,
      isMatch: (_all: object[], blocks: readonly Block[]) =>
        blocks.every(({ name }) => name !== 'core/details'),
      convert(given) {
        const blocks = [given].flat();
        const title = blocks[0]?.name === 'core/heading' ? blocks[0].attributes : undefined;
        const copies = blocks.slice(title ? 1 : 0).map((block) => this.cloneBlock(block));
        return this.createBlock('core/details', { summary: title?.content, anchor: title?.anchor }, copies);
      },
    },
    {
      type: 'raw',
      selector: 'details',
      transform(node) {
        const summary = node.children.find(({ nodeName }) => nodeName === 'SUMMARY');
        return this.createBlock(
          'core/details',
          {
            summary: summary?.innerHTML.trim(),
            showContent: node.hasAttribute('open'),
            name: node.getAttribute('name') ?? undefined,
            anchor: node.id || undefined,
          },
          this.rawHandler({ HTML: node.innerHTML.replace(summary?.outerHTML ?? '', '') }),
        );
      },
    },
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/paragraph'],
      isMatch: ({ summary }: DetailsAttributes) => Boolean(summary),
      transform: unwrap,
    },
  ],
  ungroup: unwrap,
};
