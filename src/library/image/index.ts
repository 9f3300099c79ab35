import { Image } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { ImageEdit } from './edit.js';
import { save, type ImageAttributes } from './save.js';
import { transforms } from './transforms.js';

export const image = /* @__PURE__ */ defineCoreBlock<ImageAttributes>(metadata, {
  icon: Image,
  edit: ImageEdit,
  save,
  deprecated,
  transforms,
});
