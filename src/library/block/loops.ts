import type { BlockRegistry } from '../../blocks/index.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { findReusable } from '../../editor/stored/reusable.js';

/** Whether content leads back to the reusable block `id`, directly or through others. */
export async function leadsTo(
  registry: BlockRegistry,
  cache: RecordCache,
  content: string,
  id: number,
): Promise<boolean> {
  const refsIn = (markup = '') =>
    findReusable(registry.parse(markup)).flatMap(({ attributes: { ref } }) =>
      typeof ref === 'number' ? ref : [],
    );
  // A set visits what is added to it meanwhile, and nothing twice.
  const reached = new Set(refsIn(content));
  for (const ref of reached) {
    if (reached.has(id)) return true;
    for (const next of refsIn((await cache.load(ref)).record?.content)) reached.add(next);
  }
  return false;
}
