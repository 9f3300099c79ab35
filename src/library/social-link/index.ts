import { defineCoreBlock } from '../core-block.js';
import { AtSign } from '../icons.js';
import type { SocialLinkAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { SocialLinkEdit } from './edit.js';
import { render } from './render.js';
import { createVariations } from './variations.js';

export const socialLink = /* @__PURE__ */ defineCoreBlock<SocialLinkAttributes>(metadata, {
  icon: AtSign,
  edit: SocialLinkEdit,
  render,
  variations: /* @__PURE__ */ createVariations(),
  formerNames: [{ prefix: 'core/social-link-', attributes: (service) => ({ service }) }],
});
