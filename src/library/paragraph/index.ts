import { defineTextBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { Pilcrow } from '../icons.js';
import { deprecated } from './deprecated.js';
import { ParagraphEdit } from './edit.js';
import { save, type ParagraphAttributes } from './save.js';
import { transforms } from './transforms.js';

export const paragraph = /* @__PURE__ */ defineTextBlock<ParagraphAttributes>(metadata, {
  icon: Pilcrow,
  edit: ParagraphEdit,
  save,
  deprecated,
  formerNames: ['core/text', 'core/cover-text'],
  transforms,
});
