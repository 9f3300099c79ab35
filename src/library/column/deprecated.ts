import type { BlockDeprecation } from '../../blocks/types.js';
import { only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { save } from './save.js';

const withNumericWidth: BlockDeprecation<{ width?: number }> = {
  attributes: { ...metadata.attributes, width: { type: 'number' } },
  canHold: /* @__PURE__ */ only('verticalAlignment', 'width'),
  supports: metadata.supports,
  isEligible: ({ width }) => typeof width === 'number',
  migrate: (old) => ({ ...old, width: old.width === undefined ? undefined : `${old.width}%` }),
  save,
};

export const deprecated = [withNumericWidth];
