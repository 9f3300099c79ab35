import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { MoveVertical } from '../icons.js';
import { deprecated } from './deprecated.js';
import { SpacerEdit } from './edit.js';
import { save, type SpacerAttributes } from './save.js';
import { transforms } from './transforms.js';

export const spacer = /* @__PURE__ */ defineCoreBlock<SpacerAttributes>(metadata, {
  icon: MoveVertical,
  edit: SpacerEdit,
  save,
  deprecated,
  transforms,
});
