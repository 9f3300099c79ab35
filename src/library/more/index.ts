import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { ScissorsLineDashed } from '../icons.js';
import { MoreEdit } from './edit.js';
import { save, type MoreAttributes } from './save.js';
import { createTransforms } from './transforms.js';

export const more = /* @__PURE__ */ defineCoreBlock<MoreAttributes>(metadata, {
  icon: ScissorsLineDashed,
  edit: MoreEdit,
  save,
  transforms: /* @__PURE__ */ createTransforms(),
});
