import { defineCoreBlock } from '../core-block.js';
import { RectangleHorizontal } from '../icons.js';
import type { ButtonAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { ButtonEdit } from './edit.js';
import { save } from './save.js';
import { renderWithWidth } from './width.js';

export const button = /* @__PURE__ */ defineCoreBlock<ButtonAttributes>(metadata, {
  icon: RectangleHorizontal,
  edit: ButtonEdit,
  save,
  deprecated,
  render: renderWithWidth,
});
