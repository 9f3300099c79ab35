import { defineCoreBlock } from '../core-block.js';
import { Feather } from '../icons.js';
import type { LinesAttributes } from '../preformatted/lines.js';
import { save } from '../preformatted/save.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { VerseEdit } from './edit.js';
import { createTransforms } from './transforms.js';

export const verse = /* @__PURE__ */ defineCoreBlock<LinesAttributes>(metadata, {
  icon: Feather,
  edit: VerseEdit,
  save,
  deprecated,
  transforms: /* @__PURE__ */ createTransforms(),
});
