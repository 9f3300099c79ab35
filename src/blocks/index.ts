export { decodeMarkup, encodeMarkup, type MarkupEncoding } from './decode.js';
export {
  cloneBlock,
  createBlock,
  defaultRegistry,
  getBlockContent,
  getBlockType,
  getBlockTypes,
  parse,
  registerBlockType,
  serialize,
  subscribe,
  unregisterBlockType,
} from './default-registry.js';
export { createRegistry } from './registry.js';
export type {
  AttributeSchema,
  Block,
  BlockAttributes,
  BlockDeprecation,
  BlockEditProps,
  BlockMetadata,
  BlockRegistry,
  BlockSaveProps,
  BlockSettings,
  BlockSupports,
  BlockType,
  SerializeOptions,
} from './types.js';
