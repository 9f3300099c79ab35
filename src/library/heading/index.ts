import { defineTextBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { Heading } from '../icons.js';
import { deprecated } from './deprecated.js';
import { HeadingEdit } from './edit.js';
import { save, type HeadingAttributes } from './save.js';
import { createTransforms } from './transforms.js';
import { variations } from './variations.js';

export const heading = /* @__PURE__ */ defineTextBlock<HeadingAttributes>(metadata, {
  icon: Heading,
  edit: HeadingEdit,
  save,
  deprecated,
  variations,
  transforms: /* @__PURE__ */ createTransforms(),
});
