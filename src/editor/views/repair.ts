import type { Block, BlockRegistry } from '../../blocks/index.js';

/** Whether a block's markup is not what its type writes, or has no place for an edit. */
export function isRepairable(registry: BlockRegistry, block: Block): boolean {
  try {
    // `isValid` says how the block was read, and an edit may have mended it since.
    return (!block.isValid && !registry.validateBlock(block).isValid) || registry.needsRepair(block);
  } catch {
    // Its `save` throws, and a repair keeps its HTML.
    return true;
  }
}
