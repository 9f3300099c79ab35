import { Film } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { VideoEdit } from './edit.js';
import { save, type VideoAttributes } from './save.js';
import { transforms } from './transforms.js';

export const video = /* @__PURE__ */ defineCoreBlock<VideoAttributes>(metadata, {
  icon: Film,
  edit: VideoEdit,
  save,
  deprecated,
  transforms,
});
