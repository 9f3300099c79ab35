import { defineBlockType } from './block-type.js';
import { cloneBlock, createBlock } from './create-block.js';
import { parse } from './parse.js';
import { createSerializer } from './serialize.js';
import type { BlockRegistry, BlockType } from './types.js';

/** Makes an empty registry that shares nothing with any other. */
export function createRegistry(): BlockRegistry {
  const types = new Map<string, BlockType>();
  const listeners = new Set<() => void>();
  const getBlockType = (name: string) => types.get(name);
  let list: readonly BlockType[] = [];
  let serializer = createSerializer(getBlockType);

  function changed() {
    list = [...types.values()];
    // What it has cached was written by the types as they were.
    serializer = createSerializer(getBlockType);
    for (const listener of [...listeners]) listener();
  }

  return {
    registerBlockType(nameOrMetadata, settings) {
      const type = defineBlockType(nameOrMetadata, settings);
      if (types.has(type.name)) {
        throw new Error(`Block "${type.name}": this "name" is already registered. Unregister it first.`);
      }
      types.set(type.name, type as unknown as BlockType);
      changed();
      return type;
    },
    unregisterBlockType(name) {
      const type = types.get(name);
      if (types.delete(name)) changed();
      return type;
    },
    getBlockType,
    getBlockTypes: () => list,
    createBlock: (name, attributes, innerBlocks) =>
      createBlock(name, types.get(name), attributes, innerBlocks),
    cloneBlock,
    parse: (markup) => parse(markup, getBlockType),
    serialize: (blocks, options) => serializer.serialize(blocks, options),
    getBlockContent: (block) => serializer.getBlockContent(block),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
