import { LayoutList } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import type { MediaTextAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { MediaTextEdit } from './edit.js';
import { save } from './save.js';
import { transforms } from './transforms.js';

export const mediaText = /* @__PURE__ */ defineCoreBlock<MediaTextAttributes>(metadata, {
  icon: LayoutList,
  edit: MediaTextEdit,
  save,
  deprecated,
  transforms,
});
