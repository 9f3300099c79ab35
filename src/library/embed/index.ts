import { SquarePlay } from 'lucide-react';
import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { deprecated } from './deprecated.js';
import { EmbedEdit } from './edit.js';
import { formerNames, variations } from './providers.js';
import { render } from './render.js';
import { save, type EmbedAttributes } from './save.js';
import { transforms } from './transforms.js';

export const embed = /* @__PURE__ */ defineCoreBlock<EmbedAttributes>(metadata, {
  icon: SquarePlay,
  edit: EmbedEdit,
  save,
  render,
  deprecated,
  transforms,
  variations,
  formerNames,
});
