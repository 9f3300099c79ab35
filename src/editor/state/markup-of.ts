import type { Block, BlockRegistry } from '../../blocks/index.js';

/** A block's markup, or nothing if its `save` throws. */
export function markupOf(registry: BlockRegistry, block: Block): string {
  try {
    return registry.serialize(block);
  } catch {
    return '';
  }
}
