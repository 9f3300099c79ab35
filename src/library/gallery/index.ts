import { Images } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import { examplePicture } from '../image/example.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { GalleryEdit } from './edit.js';
import { save, type GalleryAttributes } from './save.js';
import { transforms } from './transforms.js';

export const gallery = /* @__PURE__ */ defineCoreBlock<GalleryAttributes>(metadata, {
  icon: Images,
  example: {
    innerBlocks: [
      { name: 'core/image', attributes: { url: /* @__PURE__ */ examplePicture('#f3d9b8', '#5f7f6f') } },
      { name: 'core/image', attributes: { url: /* @__PURE__ */ examplePicture('#bcd3e0', '#b5674a') } },
    ],
  },
  edit: GalleryEdit,
  save,
  deprecated,
  transforms,
});
