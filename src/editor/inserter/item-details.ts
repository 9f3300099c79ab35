import type { Block, BlockExample, BlockRegistry } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import { translateMetadata } from '../block-labels.js';
import type { InserterItem } from './items.js';

/** What finds an item besides its title. A variation is also found by its type's words. */
export function keywordsOf({ type, variation }: InserterItem): string[] {
  return [
    ...(variation?.keywords ?? []),
    ...type.keywords.map((keyword) => translateMetadata(type, 'keyword', keyword)),
    translateMetadata(type, 'title', type.title),
    type.name.slice(type.name.indexOf('/') + 1),
  ];
}

function fromExamples(registry: BlockRegistry, examples: BlockExample['innerBlocks'] = []): Block[] {
  return examples
    .filter(({ name }) => registry.getBlockType(name))
    .map(({ name, attributes, innerBlocks }) =>
      registry.createBlock(name, attributes, fromExamples(registry, innerBlocks)),
    );
}

/** The block that previews an item, if it has an example. */
export function createExample(registry: BlockRegistry, { type, variation }: InserterItem): Block | undefined {
  const example = variation?.example ?? type.example;
  if (!example) return undefined;
  const attributes = variation?.example
    ? { ...variation.attributes, ...example.attributes }
    : { ...example.attributes, ...variation?.attributes };
  const innerBlocks = example.innerBlocks
    ? fromExamples(registry, example.innerBlocks)
    : fromTemplate(registry, variation?.innerBlocks ?? []);
  return registry.createBlock(type.name, attributes, innerBlocks);
}
