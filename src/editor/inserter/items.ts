import type { Block, BlockRegistry, BlockType, BlockVariation } from '../../blocks/index.js';
import { fromTemplate } from '../../blocks/template.js';
import type { IconSource } from '../../index.js';
import { getBlockIcon, getVariationTitle, toIconSource, translateMetadata } from '../block-labels.js';

/** A block type, or one of its variations, as something to add. */
export interface InserterItem {
  /** The type's name, then `/` and the variation's unless that is the default one. */
  id: string;
  title: string;
  icon: IconSource;
  type: BlockType;
  variation?: BlockVariation;
  /** Whether it is left out until something is typed. */
  isOnlyFound?: boolean;
}

/** Everything that a registry offers, wherever it may go. */
export function listItems(registry: BlockRegistry): InserterItem[] {
  return registry.getBlockTypes().flatMap((type) => {
    if (type.supports.inserter === false) return [];
    const variations = registry.getBlockVariations(type.name, 'inserter');
    const standIn = variations.findLast(({ isDefault }) => isDefault);
    const found = registry.getBlockVariations(type.name, 'search').filter((one) => !variations.includes(one));
    return [standIn, ...variations.filter((other) => other !== standIn), ...found].map((variation) => ({
      id: variation && variation !== standIn ? `${type.name}/${variation.name}` : type.name,
      title: getVariationTitle(type, variation) ?? translateMetadata(type, 'title', type.title),
      icon: toIconSource(variation?.icon) ?? getBlockIcon(registry, type.name),
      type,
      variation,
      isOnlyFound: variation && found.includes(variation),
    }));
  });
}

export function createItemBlock(registry: BlockRegistry, { type, variation }: InserterItem): Block {
  const innerBlocks = fromTemplate(registry, variation?.innerBlocks ?? []);
  return registry.createBlock(type.name, variation?.attributes, innerBlocks);
}
