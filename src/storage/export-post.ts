import { defaultRegistry } from '../blocks/default-registry.js';
import { getOrMake } from '../blocks/get-or-make.js';
import type { Block, BlockRegistry, Sources } from '../blocks/index.js';
import { resolveKeptFiles, resolverIn } from '../blocks/kept-files.js';
import { withOverrides } from '../blocks/overrides.js';
import { Expansion } from '../blocks/render/expansion.js';
import { kindReferredToBy, withSignOfRefs } from './foreign-refs.js';
import type { RecordFields } from './storage.js';

export interface ExportOptions {
  /** Has the post's reusable blocks, menus and files. */
  storage: NonNullable<Sources['storage']>;
  /** The block types to read the post with. Default: the registered ones. */
  registry?: BlockRegistry;
}

/** The post with the blocks of its records in the place of its references. One that is missing stays a reference. */
async function withRecords(markup: string, { storage, registry = defaultRegistry }: ExportOptions) {
  const records = new Map<string, Promise<RecordFields | undefined>>();
  const expansion = new Expansion();

  async function expand(block: Block, within: readonly string[]): Promise<readonly Block[]> {
    const { name, attributes } = block;
    const { ref } = attributes;
    const kind = kindReferredToBy(name);
    const key = `${kind} ${String(ref)}`;
    // A repeat publishes as nothing.
    if (within.includes(key)) return [];
    const record =
      kind && typeof ref === 'number' && ref > 0
        ? await getOrMake(records, key, () => storage.get(kind, ref))
        : undefined;
    if (!record) {
      const innerBlocks = await expandAll(block.innerBlocks, within);
      return [innerBlocks === block.innerBlocks ? block : { ...block, innerBlocks }];
    }
    expansion.add(record.content, within.length);
    const stored = registry.parse(record.content).map((one) => registry.cloneBlock(one));
    const blocks = await expandAll(withOverrides(stored, attributes.content, registry), [...within, key]);
    if (kind === 'block') return blocks;
    // A navigation block with no label of its own is named by its menu.
    const ariaLabel = attributes.ariaLabel || record.title || undefined;
    const own = { ...attributes, ref: undefined, navigationMenuId: undefined, ariaLabel };
    return [{ ...block, attributes: own, innerBlocks: blocks }];
  }

  async function expandAll(blocks: readonly Block[], within: readonly string[]): Promise<readonly Block[]> {
    const expanded = (await Promise.all(blocks.map((block) => expand(block, within)))).flat();
    const isSame = expanded.length === blocks.length && expanded.every((block, at) => block === blocks[at]);
    return isSame ? blocks : expanded;
  }

  const original = registry.parse(markup);
  const blocks = await expandAll(original, []);
  return blocks === original ? markup : registry.serialize(blocks, { original });
}

/**
 * Markup that shows the same post with no storage: its reusable blocks become ordinary ones, its menus become links
 * inside their blocks, and its kept files become `data:` URLs. A post with none of them comes back as it is.
 */
export async function exportPost(markup: string, options: ExportOptions): Promise<string> {
  const whole = withSignOfRefs(await withRecords(markup, options), 1);
  return resolveKeptFiles(whole, resolverIn(options.storage));
}
