import type { BlockDeprecation } from '../../blocks/types.js';
import { allBut, only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };

interface OldAttributes {
  /** It was once one id, as text. */
  categories?: unknown;
  postLayout: string;
  columns: number;
  layout?: object;
}

const withOwnLayout: BlockDeprecation<OldAttributes> = {
  attributes: {
    ...metadata.attributes,
    categories: { type: ['array', 'string'] },
    postLayout: { type: 'string' },
    columns: { type: 'number', default: 3 },
  },
  canHold: /* @__PURE__ */ allBut('layout'),
  supports: metadata.supports,
  isEligible: ({ postLayout }) => postLayout !== undefined,
  migrate({ categories, postLayout, columns, ...rest }) {
    const ids = typeof categories === 'string' && categories.match(/\d+/g)?.map((id) => ({ id: Number(id) }));
    const layout = postLayout === 'grid' ? { type: 'grid', columnCount: columns } : { type: 'default' };
    return {
      ...rest,
      categories: ids === false ? categories : ids,
      layout: rest.layout ?? (postLayout ? layout : undefined),
    };
  },
  save: () => null,
};

const withOneCategory: BlockDeprecation<OldAttributes> = {
  ...withOwnLayout,
  canHold: /* @__PURE__ */ only('postsToShow', 'order', 'orderBy'),
  isEligible: ({ categories }) => typeof categories === 'string' && categories !== '',
};

export const deprecated = [withOneCategory, withOwnLayout];
