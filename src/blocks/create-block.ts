import { withDefaults } from './attribute-schema.js';
import { FREEFORM } from './freeform.js';
import type { Block, BlockType } from './types.js';

let realm: string | undefined;
let count = 0;

/** The random part keeps ids made in a worker apart from the page's. `randomUUID` is missing on plain HTTP. */
export function createClientId(): string {
  realm ??= Math.random().toString(36).slice(2, 10);
  return `b${realm}-${++count}`;
}

export function createBlock(
  name: string,
  type: Pick<BlockType, 'attributes'> | undefined,
  attributes: object = {},
  innerBlocks: readonly Block[] = [],
): Block {
  const schemas = name === FREEFORM ? { content: { default: '' } } : type?.attributes;
  if (!schemas) throw new Error(`Cannot create a "${name}" block: no block type of that name is registered.`);
  return {
    clientId: createClientId(),
    name,
    attributes: withDefaults(schemas, { ...attributes }),
    innerBlocks,
    isValid: true,
  };
}

export function cloneBlock(block: Block, mergeAttributes?: object, innerBlocks?: readonly Block[]): Block {
  // A copy refers to the same stored content, and holds none of it.
  const { borrowed, ...plain } = block;
  if (borrowed) return cloneBlock({ ...plain, innerBlocks: borrowed.own }, mergeAttributes);
  return {
    ...block,
    clientId: createClientId(),
    attributes: { ...block.attributes, ...mergeAttributes },
    innerBlocks: innerBlocks ?? block.innerBlocks.map((inner) => cloneBlock(inner)),
    ...(block.source && { source: { ...block.source, isCopy: true } }),
  };
}
