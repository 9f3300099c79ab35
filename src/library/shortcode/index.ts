import { Brackets } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { ShortcodeEdit } from './edit.js';
import { render } from './render.js';
import { save, type ShortcodeAttributes } from './save.js';
import { transforms } from './transforms.js';

export const shortcode = /* @__PURE__ */ defineCoreBlock<ShortcodeAttributes>(metadata, {
  icon: Brackets,
  edit: ShortcodeEdit,
  save,
  render,
  transforms,
});
