import type { Block, BlockDeprecation } from '../../blocks/index.js';
import { getAt, isRecord, own } from '../../blocks/json-value.js';
import metadata from './block.json' with { type: 'json' };

export interface ReusableAttributes {
  ref?: number;
  /** This instance's own values for some of the stored blocks, by their names. */
  content: Record<string, unknown>;
}

type OldAttributes = ReusableAttributes & { overrides?: Record<string, unknown> };

const isWrapped = (entry: unknown) => isRecord(entry) && isRecord(entry.values);

/** The values were once under `overrides`, and then each block's were wrapped in `values`. */
const withOlderKeys: BlockDeprecation<OldAttributes> = {
  attributes: { ...metadata.attributes, overrides: { type: 'object' } },
  supports: metadata.supports,
  isEligible: ({ overrides, content }) =>
    isRecord(overrides) || (isRecord(content) && Object.values(content).some(isWrapped)),
  migrate: ({ overrides, content, ...rest }) => ({
    ...rest,
    content: Object.fromEntries(
      Object.entries({ ...overrides, ...content }).map(([name, entry]) => [
        name,
        isWrapped(entry) ? getAt(entry, 'values') : entry,
      ]),
    ),
  }),
  save: () => null,
};

export const deprecated = [withOlderKeys];

/** Gives stored blocks an instance's own values, which would go with the reference when it is detached. */
export function withOverrides(blocks: readonly Block[], content: ReusableAttributes['content']): Block[] {
  return blocks.map((block) => {
    const name = getAt(block.attributes, 'metadata.name');
    const values = typeof name === 'string' ? own(content, name) : undefined;
    return {
      ...block,
      attributes: isRecord(values) ? { ...block.attributes, ...values } : block.attributes,
      innerBlocks: block.borrowed ? block.innerBlocks : withOverrides(block.innerBlocks, content),
    };
  });
}
