import { createRegistry } from './registry.js';
import type { BlockRegistry } from './types.js';

/** The registry that the top-level functions act on, and that an editor uses unless given another. */
export const defaultRegistry: BlockRegistry = /* @__PURE__ */ createRegistry();

// Each is a function of its own, since a bundler must keep a property read at module level.

/** Adds a block type. Throws if the definition is faulty or the name is taken. */
export const registerBlockType: BlockRegistry['registerBlockType'] = (...args) =>
  defaultRegistry.registerBlockType(...args);

/** Removes a block type, and returns it if there was one. */
export const unregisterBlockType: BlockRegistry['unregisterBlockType'] = (...args) =>
  defaultRegistry.unregisterBlockType(...args);

/** The block type of this name, if it is registered. */
export const getBlockType: BlockRegistry['getBlockType'] = (...args) => defaultRegistry.getBlockType(...args);

/** Every block type, in the order of registration. */
export const getBlockTypes: BlockRegistry['getBlockTypes'] = (...args) =>
  defaultRegistry.getBlockTypes(...args);

/** Makes a block. Fills in defaults, and drops undeclared attributes. */
export const createBlock: BlockRegistry['createBlock'] = (...args) => defaultRegistry.createBlock(...args);

/** Copies a block and its descendants with new ids. */
export const cloneBlock: BlockRegistry['cloneBlock'] = (...args) => defaultRegistry.cloneBlock(...args);

/** Reads markup into blocks that remember it. */
export const parse: BlockRegistry['parse'] = (...args) => defaultRegistry.parse(...args);

/** Writes blocks as markup, changing only what was edited. */
export const serialize: BlockRegistry['serialize'] = (...args) => defaultRegistry.serialize(...args);

/** A block's HTML with that of its inner blocks, and no delimiters. It is not sanitised. */
export const getBlockContent: BlockRegistry['getBlockContent'] = (...args) =>
  defaultRegistry.getBlockContent(...args);

/** Calls `listener` when a type is added or removed. Returns a function that stops it. */
export const subscribe: BlockRegistry['subscribe'] = (...args) => defaultRegistry.subscribe(...args);
