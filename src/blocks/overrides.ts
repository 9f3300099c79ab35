import { getAt, isRecord, own } from './json-value.js';
import type { Block } from './types.js';

/** Gives stored blocks an instance's own values, which would go with the reference when it is detached. */
export function withOverrides(blocks: readonly Block[], content: unknown): Block[] {
  return blocks.map((block) => {
    const name = getAt(block.attributes, 'metadata.name');
    const values = typeof name === 'string' && isRecord(content) ? own(content, name) : undefined;
    return {
      ...block,
      attributes: isRecord(values) ? { ...block.attributes, ...values } : block.attributes,
      innerBlocks: block.borrowed ? block.innerBlocks : withOverrides(block.innerBlocks, content),
    };
  });
}
