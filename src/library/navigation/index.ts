import { Compass } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import type { NavigationAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { NavigationEdit } from './edit.js';
import { render } from './render.js';
import { save } from './save.js';

export const navigation = /* @__PURE__ */ defineCoreBlock<NavigationAttributes>(metadata, {
  icon: Compass,
  edit: NavigationEdit,
  save,
  deprecated,
  render,
});
