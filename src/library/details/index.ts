import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { ListCollapse } from '../icons.js';
import { DetailsEdit } from './edit.js';
import { save, type DetailsAttributes } from './save.js';
import { transforms } from './transforms.js';

export const details = /* @__PURE__ */ defineCoreBlock<DetailsAttributes>(metadata, {
  icon: ListCollapse,
  edit: DetailsEdit,
  save,
  transforms,
});
