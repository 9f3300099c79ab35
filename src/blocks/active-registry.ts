import type { BlockRegistry } from './block-registry.js';

let active: BlockRegistry | undefined;

/**
 * A block's `migrate` and `transform` call the top-level `createBlock`. While a registry runs them, the top-level
 * functions act on that registry, so the same definition works in any of them.
 */
export function within<Result>(registry: BlockRegistry, run: () => Result): Result {
  const outer = active;
  active = registry;
  try {
    return run();
  } finally {
    active = outer;
  }
}

export const getActiveRegistry = () => active;
