export type {
  BlockCategory,
  BlockCollection,
  BlockExample,
  BlockIcon,
  BlockStyle,
  BlockTemplate,
  BlockVariation,
} from './catalogue/types.js';
export { decodeMarkup, encodeMarkup, type MarkupEncoding } from './decode.js';
export {
  cloneBlock,
  createBlock,
  defaultRegistry,
  getActiveBlockVariation,
  getBlockContent,
  getBlockStyles,
  getBlockTransforms,
  getBlockType,
  getBlockTypes,
  getBlockVariations,
  getCategories,
  getCollections,
  getPossibleBlockTransformations,
  parse,
  rawHandler,
  registerBlockCollection,
  registerBlockStyle,
  registerBlockType,
  registerBlockVariation,
  serialize,
  setCategories,
  subscribe,
  switchToBlockType,
  unregisterBlockCollection,
  unregisterBlockStyle,
  unregisterBlockType,
  unregisterBlockVariation,
} from './default-registry.js';
export type { AttributesOf } from './infer-attributes.js';
export { createRegistry } from './registry.js';
export { findTransform } from './transforms/find.js';
export type { BlockTransform, BlockTransforms, RawNode } from './transforms/types.js';
export type {
  AttributeSchema,
  Block,
  BlockAttributes,
  BlockDeprecation,
  BlockEditProps,
  BlockMetadata,
  BlockRegistry,
  BlockRenderProps,
  BlockSaveProps,
  BlockSettings,
  BlockSupports,
  BlockType,
  SerializeOptions,
} from './types.js';
