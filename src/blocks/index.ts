export type {
  BlockCategory,
  BlockCollection,
  BlockExample,
  BlockIcon,
  BlockStyle,
  BlockTemplate,
  BlockVariation,
} from './catalogue/types.js';
export type { BlockPattern, BlockPatternCategory, BlockPatternSettings } from './catalogue/pattern-types.js';
export { decodeMarkup } from './decode.js';
export { encodeMarkup } from './encode.js';
export type { MarkupEncoding } from './text-decoder.js';
export {
  checkFixtures,
  cloneBlock,
  createBlock,
  defaultRegistry,
  getActiveBlockVariation,
  getBlockContent,
  getBlockPattern,
  getBlockPatternCategories,
  getBlockPatterns,
  getBlockStyles,
  getBlockTransforms,
  getBlockType,
  getBlockTypes,
  getBlockVariations,
  getCategories,
  getCollections,
  getPossibleBlockTransformations,
  needsRepair,
  parse,
  rawHandler,
  registerBlockCollection,
  registerBlockPattern,
  registerBlockPatternCategory,
  registerBlockStyle,
  registerBlockType,
  registerBlockVariation,
  render,
  repairBlock,
  serialize,
  setCategories,
  subscribe,
  switchToBlockType,
  unregisterBlockCollection,
  unregisterBlockPattern,
  unregisterBlockPatternCategory,
  unregisterBlockStyle,
  unregisterBlockType,
  unregisterBlockVariation,
  validateBlock,
} from './default-registry.js';
export type { AttributesOf } from './infer-attributes.js';
export { createRegistry } from './registry.js';
export { findTransform } from './transforms/find.js';
export type { BlockTransform, BlockTransforms, RawNode, TransformScope } from './transforms/types.js';
export type { BlockRegistry } from './block-registry.js';
export type {
  AttributeSchema,
  AttributeSchemas,
  Block,
  BlockAttributes,
  BlockDeprecation,
  BlockEditProps,
  BlockMetadata,
  BlockRenderProps,
  BlockSaveProps,
  BlockSettings,
  BlockSupports,
  BlockType,
  SerializeOptions,
} from './types.js';
export type { BlockFixture } from './check-fixtures.js';
export { findProblems, type MarkupProblem } from './grammar/problems.js';
export type { Position } from './block.js';
export { getBlockPosition } from './parse.js';
export type { RenderOptions } from './render/render.js';
export type { DataSource, Embed, EmbedResolver, PostQuery, PostSummary, Sources } from './sources.js';
export {
  getBorderProps,
  getColorProps,
  getDimensionsProps,
  getShadowProps,
  getSpacingProps,
  getTypographyProps,
  type FeatureProps,
} from './supports/index.js';
export {
  createTheme,
  type Preset,
  type StylesheetOptions,
  type Theme,
  type ThemeSettings,
} from './theme/index.js';
export type { BlockDifference, BlockValidation } from './validate.js';
