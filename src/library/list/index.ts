import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { List } from '../icons.js';
import { ListEdit } from './edit.js';
import { save, type ListAttributes } from './save.js';
import { deprecated } from './deprecated.js';
import { transforms } from './transforms.js';

export const list = /* @__PURE__ */ defineCoreBlock<ListAttributes>(metadata, {
  icon: List,
  edit: ListEdit,
  save,
  deprecated,
  transforms,
});
