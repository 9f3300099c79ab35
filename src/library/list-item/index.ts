import { defineTextBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { CircleSmall } from '../icons.js';
import { ListItemEdit } from './edit.js';
import { save, type ListItemAttributes } from './save.js';

export const listItem = /* @__PURE__ */ defineTextBlock<ListItemAttributes>(metadata, {
  icon: CircleSmall,
  edit: ListItemEdit,
  save,
});
