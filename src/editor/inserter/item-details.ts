import type { Block, BlockExample, BlockRegistry } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import { translateMetadata } from '../block-labels.js';
import type { InserterItem } from './items.js';

/** What finds an item besides its title. A variation with no keywords of its own has its type's. */
export function keywordsOf({ title, type, variation }: InserterItem): string[] {
  const translate = (keyword: string) => translateMetadata(type, 'keyword', keyword);
  const own = variation?.keywords?.map(translate) ?? [];
  const ofType = [
    ...(own.length === 0 || variation?.isDefault ? type.keywords.map(translate) : []),
    translateMetadata(type, 'title', type.title),
    type.name.slice(type.name.indexOf('/') + 1),
  ];
  // As one phrase, they are no whole keyword of the variation, and so the type itself comes first.
  const isPlain = !variation || variation.isDefault;
  const words = isPlain ? [...own, ...ofType] : own;
  // After a slash, people leave spaces out or type hyphens for them.
  const joined = [title, ...words]
    .filter((phrase) => phrase.includes(' '))
    .flatMap((phrase) => ['', '-'].map((joint) => phrase.replaceAll(' ', joint)));
  return [...words, ...joined, ...(isPlain ? [] : [ofType.join(' ')])];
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
