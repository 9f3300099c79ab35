import { within } from './active-registry.js';
import { defineBlockType } from './block-type.js';
import { createCatalogue } from './catalogue/catalogue.js';
import { checkFixtures } from './check-fixtures.js';
import { cloneBlock, createBlock } from './create-block.js';
import { withCurrentName } from './former-names.js';
import { parse } from './parse.js';
import { render } from './render/render.js';
import { repairBlock } from './repair.js';
import { createSerializer } from './serialize.js';
import { listTransforms } from './transforms/find.js';
import { rawHandler } from './transforms/raw-handler.js';
import { getPossibleTransformations, switchToBlockType } from './transforms/switch.js';
import type { NamedTransform } from './transforms/types.js';
import type { BlockRegistry } from './block-registry.js';
import type { BlockMetadata, BlockSettings, BlockType } from './types.js';
import { validateBlock } from './validate.js';

/** Makes an empty registry that shares nothing with any other. */
export function createRegistry(): BlockRegistry {
  const types = new Map<string, BlockType>();
  const listeners = new Set<() => void>();
  const getBlockType = (name: string) => types.get(name);
  let list: readonly BlockType[] = [];
  let serializer = createSerializer(getBlockType);

  /** The caller runs the transform, whose top-level `createBlock` must still mean this registry. */
  function keepWithin(named: NamedTransform): NamedTransform {
    const { transform } = named;
    if (!transform) return named;
    const run = (...args: unknown[]) => within(registry, () => Reflect.apply(transform, registry, args));
    return { ...named, transform: run };
  }

  function changed() {
    list = [...types.values()];
    // What it has cached was written by the types as they were.
    serializer = createSerializer(getBlockType);
    for (const listener of [...listeners]) listener();
  }

  const registry: BlockRegistry = {
    ...createCatalogue(getBlockType, changed),
    registerBlockType<A>(nameOrMetadata: string | BlockMetadata, settings?: object) {
      const type = defineBlockType(nameOrMetadata, settings as BlockSettings);
      if (types.has(type.name)) {
        throw new Error(`Block "${type.name}": this "name" is already registered. Unregister it first.`);
      }
      types.set(type.name, type);
      changed();
      return type as unknown as BlockType<A>;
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
    parse: (markup) => within(registry, () => parse(markup, getBlockType, list)),
    serialize: (blocks, options) => within(registry, () => serializer.serialize(blocks, options)),
    getBlockContent: (block) => within(registry, () => serializer.getBlockContent(block)),
    render: (markup, options) => render(markup, options, registry),
    validateBlock: (block) => within(registry, () => validateBlock(withCurrentName(block), getBlockType)),
    needsRepair: (block) => within(registry, () => serializer.needsRepair(block)),
    repairBlock: (block) => within(registry, () => repairBlock(withCurrentName(block), getBlockType)),
    checkFixtures: (name, fixtures) => within(registry, () => checkFixtures(name, fixtures, getBlockType)),
    switchToBlockType: (blocks, name) => within(registry, () => switchToBlockType(registry, blocks, name)),
    getPossibleBlockTransformations: (blocks) => getPossibleTransformations(registry, blocks),
    getBlockTransforms: (direction, name) =>
      listTransforms(
        list.filter((type) => !name || type.name === name),
        direction,
      ).map(keepWithin),
    rawHandler: (content) => within(registry, () => rawHandler(registry, content?.HTML)),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  return registry;
}
