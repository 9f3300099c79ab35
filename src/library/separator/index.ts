import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { Minus } from '../icons.js';
import { SeparatorEdit } from './edit.js';
import { save, type SeparatorAttributes } from './save.js';
import { deprecated } from './deprecated.js';
import { transforms } from './transforms.js';

export const separator = /* @__PURE__ */ defineCoreBlock<SeparatorAttributes>(metadata, {
  icon: Minus,
  edit: SeparatorEdit,
  save,
  deprecated,
  transforms,
});
