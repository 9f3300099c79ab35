import type { Block, BlockRegistry } from '../../blocks/index.js';

/** A transform that copies an element's classes gives `""` if it has none, which would be written in the delimiter. */
const withoutEmptyClass = (block: Block): Block => ({
  ...block,
  attributes:
    block.attributes.className === '' ? { ...block.attributes, className: undefined } : block.attributes,
  innerBlocks: block.innerBlocks.map(withoutEmptyClass),
});

export const toBlocks = (registry: BlockRegistry, html: string): Block[] =>
  registry.rawHandler({ HTML: html }).map(withoutEmptyClass);
