import type { AttributeSchema, Block, BlockRegistry, BlockType } from '../../blocks/index.js';

/** The block that Enter makes, and that an empty post shows. */
export const PARAGRAPH = 'core/paragraph';

/** A new paragraph in a list, which is empty if the registry has no paragraphs. */
export function createParagraph(registry: BlockRegistry, content?: string): Block[] {
  if (!registry.getBlockType(PARAGRAPH)) return [];
  return [registry.createBlock(PARAGRAPH, content ? { content } : {})];
}

export const isHtml = ({ source }: AttributeSchema): boolean => source === 'rich-text' || source === 'html';

/** Whether every space and newline in an attribute's HTML counts. */
export const isPreformatted = ({ selector = '' }: AttributeSchema): boolean =>
  /(^|[\s,>])(pre|code)\b/.test(selector);

/** The attribute that holds the text of a text block, which is one that can be edited and has a `merge`. */
export function textAttributeOf(type: BlockType | undefined): string | undefined {
  if (!type?.merge || !type.edit) return undefined;
  return Object.entries(type.attributes).find(([, schema]) => isHtml(schema))?.[0];
}

/** The HTML of a text block. Any other block has none. */
export function textOf(registry: BlockRegistry, block: Block): string | undefined {
  const key = textAttributeOf(registry.getBlockType(block.name));
  return key && String(block.attributes[key] ?? '');
}

export function isEmptyParagraph(registry: BlockRegistry, block: Block): boolean {
  return block.name === PARAGRAPH && textOf(registry, block) === '';
}

export function withAttributes(block: Block, attributes: object): Block {
  return { ...block, attributes: { ...block.attributes, ...attributes } };
}

/** The containers that running text flows into and out of. */
export const LIST = 'core/list';
export const LIST_ITEM = 'core/list-item';
export const QUOTE = 'core/quote';

/** The block that a container starts with, however deep, or the block itself. */
export function firstLeafOf(block: Block): Block {
  const [first] = block.innerBlocks;
  return first && block.name !== LIST_ITEM ? firstLeafOf(first) : block;
}
