import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { GalleryHorizontal } from '../icons.js';
import { deprecated } from './deprecated.js';
import { ButtonsEdit } from './edit.js';
import { save, type ButtonsAttributes } from './save.js';
import { transforms } from './transforms.js';

export const buttons = /* @__PURE__ */ defineCoreBlock<ButtonsAttributes>(metadata, {
  icon: GalleryHorizontal,
  edit: ButtonsEdit,
  save,
  deprecated,
  transforms,
});
