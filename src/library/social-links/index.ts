import { defineCoreBlock } from '../core-block.js';
import metadata from './block.json' with { type: 'json' };
import { Share2 } from '../icons.js';
import { deprecated } from './deprecated.js';
import { SocialLinksEdit } from './edit.js';
import { save, type SocialLinksAttributes } from './save.js';

export const socialLinks = /* @__PURE__ */ defineCoreBlock<SocialLinksAttributes>(metadata, {
  icon: Share2,
  edit: SocialLinksEdit,
  save,
  deprecated,
});
