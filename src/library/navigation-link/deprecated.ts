import type { BlockDeprecation } from '../../blocks/index.js';
import { save } from '../navigation/save.js';
import { allBut } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import type { ItemAttributes } from './item.js';

/** `nofollow` was a switch, before there was a `rel`. */
const withNofollow: BlockDeprecation<ItemAttributes & { nofollow?: boolean }> = {
  attributes: { ...metadata.attributes, nofollow: { type: 'boolean' } },
  canHold: /* @__PURE__ */ allBut('title', 'kind', 'isTopLevelLink', 'fontFamily', 'fontSize', 'anchor'),
  supports: metadata.supports,
  isEligible: ({ nofollow }) => Boolean(nofollow),
  migrate: ({ nofollow, ...rest }) => ({ ...rest, rel: nofollow ? 'nofollow' : rest.rel }),
  save,
};

export const deprecated = [withNofollow];
