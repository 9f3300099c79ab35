import { Wallpaper } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import type { CoverAttributes } from './appearance.js';
import { deprecated } from './deprecated.js';
import { CoverEdit } from './edit.js';
import { save } from './save.js';
import { transforms } from './transforms.js';

export const cover = /* @__PURE__ */ defineCoreBlock<CoverAttributes>(metadata, {
  icon: Wallpaper,
  edit: CoverEdit,
  save,
  deprecated,
  formerNames: ['core/cover-image'],
  transforms,
});
