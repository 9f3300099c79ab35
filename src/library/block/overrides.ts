import type { BlockDeprecation } from '../../blocks/index.js';
import { getAt, isRecord } from '../../blocks/json-value.js';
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
  canHold: (path) => !path.startsWith('content'),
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
