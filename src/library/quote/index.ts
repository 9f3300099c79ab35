import { Quote } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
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
