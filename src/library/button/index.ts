import { RectangleHorizontal } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import type { ButtonAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { ButtonEdit } from './edit.js';
import { linkOf } from './link.js';
import { save } from './save.js';
import { renderWithWidth } from './width.js';

export const button = /* @__PURE__ */ defineCoreBlock<ButtonAttributes>(metadata, {
  icon: RectangleHorizontal,
  edit: ButtonEdit,
  save,
  deprecated,
  merge: (first, second) => ({
    ...(!first.url && second.url && linkOf(second)),
    text: first.text + second.text,
  }),
  render: renderWithWidth,
});
