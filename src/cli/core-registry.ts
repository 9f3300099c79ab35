import type { BlockRegistry } from '../blocks/block-registry.js';
import { createRegistry } from '../blocks/registry.js';

/** The library brings React with it, which the help and a faulty command line need not wait for. */
export async function loadCoreRegistry(): Promise<BlockRegistry> {
  const { registerCoreBlocks } = await import('../library/register.js');
  const registry = createRegistry();
  registerCoreBlocks(registry);
  return registry;
}
