import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { Quote } from '../icons.js';
import { QuoteEdit } from './edit.js';
import { save, type QuoteAttributes } from './save.js';
import { deprecated } from './deprecated.js';
import { transforms } from './transforms.js';

export const quote = /* @__PURE__ */ defineCoreBlock<QuoteAttributes>(metadata, {
  icon: Quote,
  edit: QuoteEdit,
  save,
  deprecated,
  transforms,
});
