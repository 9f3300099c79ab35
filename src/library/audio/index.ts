import { Music } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { AudioEdit } from './edit.js';
import { save, type AudioAttributes } from './save.js';
import { transforms } from './transforms.js';

export const audio = /* @__PURE__ */ defineCoreBlock<AudioAttributes>(metadata, {
  icon: Music,
  edit: AudioEdit,
  save,
  deprecated,
  transforms,
});
