import { Newspaper } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { LatestPostsEdit } from './edit.js';
import type { LatestPostsAttributes } from './query.js';
import { render } from './render.js';

export const latestPosts = /* @__PURE__ */ defineCoreBlock<LatestPostsAttributes>(metadata, {
  icon: Newspaper,
  edit: LatestPostsEdit,
  render,
  deprecated,
});
