import { defineCoreBlock } from '../core-block.js';
import { SquareCode } from '../icons.js';
import type { LinesAttributes } from '../preformatted/lines.js';
import metadata from './block.json' with { type: 'json' };
import { CodeEdit } from './edit.js';
import { save } from './save.js';
import { createTransforms } from './transforms.js';

export const code = /* @__PURE__ */ defineCoreBlock<LinesAttributes>(metadata, {
  icon: SquareCode,
  edit: CodeEdit,
  save,
  transforms: /* @__PURE__ */ createTransforms(),
});
