import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { MessageSquareQuote } from '../icons.js';
import { deprecated } from './deprecated.js';
import { PullquoteEdit } from './edit.js';
import { save, type PullquoteAttributes } from './save.js';
import { createTransforms } from './transforms.js';

export const pullquote = /* @__PURE__ */ defineCoreBlock<PullquoteAttributes>(metadata, {
  icon: MessageSquareQuote,
  edit: PullquoteEdit,
  save,
  deprecated,
  transforms: /* @__PURE__ */ createTransforms(),
});
