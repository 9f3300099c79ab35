import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { RectangleVertical } from '../icons.js';
import { ColumnEdit } from './edit.js';
import { save, type ColumnAttributes } from './save.js';
import { deprecated } from './deprecated.js';

export const column = /* @__PURE__ */ defineCoreBlock<ColumnAttributes>(metadata, {
  icon: RectangleVertical,
  edit: ColumnEdit,
  save,
  deprecated,
});
