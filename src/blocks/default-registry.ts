import { getActiveRegistry } from './active-registry.js';
import { createRegistry } from './registry.js';
import type { BlockRegistry } from './block-registry.js';

/** The registry that the top-level functions act on, and that an editor uses unless given another. */
export const defaultRegistry: BlockRegistry = /* @__PURE__ */ createRegistry();

function topLevel<Name extends keyof BlockRegistry>(name: Name): BlockRegistry[Name] {
  const call = (...args: unknown[]) =>
    Reflect.apply((getActiveRegistry() ?? defaultRegistry)[name], undefined, args);
  return call as BlockRegistry[Name];
}

export const registerBlockType = /* @__PURE__ */ topLevel('registerBlockType');
export const unregisterBlockType = /* @__PURE__ */ topLevel('unregisterBlockType');
export const getBlockType = /* @__PURE__ */ topLevel('getBlockType');
export const getBlockTypes = /* @__PURE__ */ topLevel('getBlockTypes');
export const createBlock = /* @__PURE__ */ topLevel('createBlock');
export const cloneBlock = /* @__PURE__ */ topLevel('cloneBlock');
export const parse = /* @__PURE__ */ topLevel('parse');
export const serialize = /* @__PURE__ */ topLevel('serialize');
export const getBlockContent = /* @__PURE__ */ topLevel('getBlockContent');
export const switchToBlockType = /* @__PURE__ */ topLevel('switchToBlockType');
export const getPossibleBlockTransformations = /* @__PURE__ */ topLevel('getPossibleBlockTransformations');
export const getBlockTransforms = /* @__PURE__ */ topLevel('getBlockTransforms');
export const rawHandler = /* @__PURE__ */ topLevel('rawHandler');
export const getCategories = /* @__PURE__ */ topLevel('getCategories');
export const setCategories = /* @__PURE__ */ topLevel('setCategories');
export const registerBlockCollection = /* @__PURE__ */ topLevel('registerBlockCollection');
export const unregisterBlockCollection = /* @__PURE__ */ topLevel('unregisterBlockCollection');
export const getCollections = /* @__PURE__ */ topLevel('getCollections');
export const registerBlockStyle = /* @__PURE__ */ topLevel('registerBlockStyle');
export const unregisterBlockStyle = /* @__PURE__ */ topLevel('unregisterBlockStyle');
export const getBlockStyles = /* @__PURE__ */ topLevel('getBlockStyles');
export const registerBlockVariation = /* @__PURE__ */ topLevel('registerBlockVariation');
export const unregisterBlockVariation = /* @__PURE__ */ topLevel('unregisterBlockVariation');
export const getBlockVariations = /* @__PURE__ */ topLevel('getBlockVariations');
export const getActiveBlockVariation = /* @__PURE__ */ topLevel('getActiveBlockVariation');
export const registerBlockPattern = /* @__PURE__ */ topLevel('registerBlockPattern');
export const unregisterBlockPattern = /* @__PURE__ */ topLevel('unregisterBlockPattern');
export const getBlockPattern = /* @__PURE__ */ topLevel('getBlockPattern');
export const getBlockPatterns = /* @__PURE__ */ topLevel('getBlockPatterns');
export const registerBlockPatternCategory = /* @__PURE__ */ topLevel('registerBlockPatternCategory');
export const unregisterBlockPatternCategory = /* @__PURE__ */ topLevel('unregisterBlockPatternCategory');
export const getBlockPatternCategories = /* @__PURE__ */ topLevel('getBlockPatternCategories');
export const subscribe = /* @__PURE__ */ topLevel('subscribe');
export const render = /* @__PURE__ */ topLevel('render');
export const validateBlock = /* @__PURE__ */ topLevel('validateBlock');
export const needsRepair = /* @__PURE__ */ topLevel('needsRepair');
export const repairBlock = /* @__PURE__ */ topLevel('repairBlock');
export const checkFixtures = /* @__PURE__ */ topLevel('checkFixtures');
