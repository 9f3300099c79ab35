import { Group } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { GroupEdit } from './edit.js';
import { save, type GroupAttributes } from './save.js';
import { transforms } from './transforms.js';
import { variations } from './variations.js';

export const group = /* @__PURE__ */ defineCoreBlock<GroupAttributes>(metadata, {
  icon: Group,
  edit: GroupEdit,
  save,
  deprecated,
  transforms,
  variations,
});
