import { defineCoreBlock } from '../core-block.js';
import { SquareTerminal } from '../icons.js';
import type { LinesAttributes } from './lines.js';
import metadata from './block.json' with { type: 'json' };
import { PreformattedEdit } from './edit.js';
import { save } from './save.js';
import { createTransforms } from './transforms.js';

export const preformatted = /* @__PURE__ */ defineCoreBlock<LinesAttributes>(metadata, {
  icon: SquareTerminal,
  edit: PreformattedEdit,
  save,
  transforms: /* @__PURE__ */ createTransforms(),
});
