import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { SeparatorHorizontal } from '../icons.js';
import { NextPageEdit } from './edit.js';
import { save } from './save.js';
import { createTransforms } from './transforms.js';

export const nextPage = /* @__PURE__ */ defineCoreBlock<object>(metadata, {
  icon: SeparatorHorizontal,
  edit: NextPageEdit,
  save,
  transforms: /* @__PURE__ */ createTransforms(),
});
