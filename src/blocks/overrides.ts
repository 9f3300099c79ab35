import { acceptValue } from './attribute-schema.js';
import { getAt, isRecord, own } from './json-value.js';
import type { Block, BlockType } from './types.js';

/** The context in which a reusable block gives the stored blocks its own values, by their names. */
export const OVERRIDES = 'pattern/overrides';

/** Besides its content, `__default` binds these of a picture. */
const IMAGE_KEYS = ['id', 'title'];

/** The values that a stored block lets an instance replace, and that the instance has. */
function valuesFor({ name, attributes }: Block, overrides: unknown, type?: BlockType) {
  const key = getAt(attributes, 'metadata.name');
  const values = typeof key === 'string' && isRecord(overrides) ? own(overrides, key) : undefined;
  const bindings = getAt(attributes, 'metadata.bindings');
  if (!type || !isRecord(values) || !isRecord(bindings)) return [];
  return Object.entries(values).filter(([attribute, value]) => {
    const schema = own(type.attributes, attribute);
    if (!schema || acceptValue(schema, value) !== value) return false;
    const isContent = schema.role === 'content' || (name === 'core/image' && IMAGE_KEYS.includes(attribute));
    const binding = own(bindings, attribute) ?? (isContent && own(bindings, '__default'));
    return getAt(binding, 'source') === 'core/pattern-overrides';
  });
}

/** Stored blocks with an instance's own values (WordPress's pattern overrides). The same list, if it has none for them. */
export function withOverrides(
  blocks: readonly Block[],
  overrides: unknown,
  registry: { getBlockType(name: string): BlockType | undefined },
): readonly Block[] {
  const changed = blocks.map((block) => {
    const values = valuesFor(block, overrides, registry.getBlockType(block.name));
    const innerBlocks = block.borrowed
      ? block.innerBlocks
      : withOverrides(block.innerBlocks, overrides, registry);
    if (values.length === 0 && innerBlocks === block.innerBlocks) return block;
    return { ...block, attributes: { ...block.attributes, ...Object.fromEntries(values) }, innerBlocks };
  });
  return changed.every((block, index) => block === blocks[index]) ? blocks : changed;
}
