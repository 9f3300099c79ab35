import type { Block, BlockRegistry } from '../../blocks/index.js';
import { isRecord } from '../../blocks/json-value.js';
import type { IconSource } from '../../index.js';
import { getBlockIcon, getBlockTitle, getVariationTitle, toIconSource } from '../block-labels.js';

/** What one block goes by: the name that its author gave it, or its variation's, or its type's. */
export function nameBlock(
  registry: BlockRegistry,
  { name, attributes }: Block,
): { title: string; icon: IconSource; variation: string | undefined } {
  const type = registry.getBlockType(name);
  const variation = type && registry.getActiveBlockVariation(name, attributes);
  const own = isRecord(attributes.metadata) && attributes.metadata.name;
  return {
    title:
      (typeof own === 'string' && own.trim()) ||
      getVariationTitle(type, variation) ||
      getBlockTitle(registry, name),
    icon: toIconSource(variation?.icon) ?? getBlockIcon(registry, name),
    variation: variation?.name,
  };
}
