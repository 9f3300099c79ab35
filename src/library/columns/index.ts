import { Columns3 } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { ColumnsEdit } from './edit.js';
import { save, type ColumnsAttributes } from './save.js';
import { deprecated } from './deprecated.js';
import { transforms } from './transforms.js';
import { variations } from './variations.js';

export const columns = /* @__PURE__ */ defineCoreBlock<ColumnsAttributes>(metadata, {
  icon: Columns3,
  edit: ColumnsEdit,
  save,
  deprecated,
  transforms,
  variations,
});
