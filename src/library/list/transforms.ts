import { isElement } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import type { Block, BlockAttributes, BlockTransform, BlockTransforms } from '../../blocks/index.js';
import { readItems, readList } from './read-list.js';
import type { ListAttributes } from './save.js';

const fromPrefix = (prefix: string, ordered: boolean): BlockTransform => ({
  type: 'prefix',
  prefix,
  transform(content) {
    return this.createBlock('core/list', { ordered }, [this.createBlock('core/list-item', { content })]);
  },
});

const flatten = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block) => [...(block.name === 'core/list' ? [] : [block]), ...flatten(block.innerBlocks)]);

export const transforms: BlockTransforms<ListAttributes> = {
  from: [
    {
      type: 'block',
      blocks: ['core/paragraph', 'core/heading'],
      isMultiBlock: true,
      transform(all: BlockAttributes[]) {
        const items = all.map(({ content }) => this.createBlock('core/list-item', { content }));
        // One block's anchor and look are carried over to the list. Those of several go to their items.
        const dressed = all.map((one) =>
          this.createBlock('core/list-item', { ...one, placeholder: undefined }),
        );
        return this.createBlock('core/list', {}, all.length > 1 ? dressed : items);
      },
    },
    {
      type: 'raw',
      selector: 'ol,ul',
      transform(node) {
        const lists = parseHtml(node.outerHTML).children.filter(isElement);
        return lists.map((list) => readList(this.createBlock, list));
      },
    },
    /* @__PURE__ */ fromPrefix('-', false),
    /* @__PURE__ */ fromPrefix('*', false),
    /* @__PURE__ */ fromPrefix('1.', true),
    /* @__PURE__ */ fromPrefix('1)', true),
  ],
  to: [
    {
      type: 'block',
      blocks: ['core/paragraph'],
      transform({ values }: ListAttributes, innerBlocks: readonly Block[]) {
        const items = flatten([...readItems(this.createBlock, values), ...innerBlocks]);
        if (items.length === 0) return this.createBlock('core/paragraph');
        return items.map((item) =>
          item.name === 'core/list-item'
            ? this.createBlock('core/paragraph', { ...item.attributes, placeholder: undefined })
            : this.cloneBlock(item, {}, []),
        );
      },
    },
  ],
};
