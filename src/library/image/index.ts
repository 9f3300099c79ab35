import { Image } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { ImageEdit } from './edit.js';
import { examplePicture } from './example.js';
import { save, type ImageAttributes } from './save.js';
import { transforms } from './transforms.js';

export const image = /* @__PURE__ */ defineCoreBlock<ImageAttributes>(metadata, {
  icon: Image,
  example: { attributes: { url: /* @__PURE__ */ examplePicture('#f3d9b8', '#5f7f6f') } },
  edit: ImageEdit,
  save,
  deprecated,
  transforms,
});
