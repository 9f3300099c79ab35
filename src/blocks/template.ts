import type { BlockRegistry } from './block-registry.js';
import type { Block, BlockTemplate } from './types.js';

/** Makes the blocks of a template, leaving out those that are not registered. */
export function fromTemplate(registry: BlockRegistry, template: BlockTemplate): Block[] {
  return template
    .filter(([name]) => registry.getBlockType(name))
    .map(([name, attributes, inner = []]) =>
      registry.createBlock(name, attributes, fromTemplate(registry, inner)),
    );
}
