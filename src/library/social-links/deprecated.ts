import type { CSSProperties } from 'react';
import type { BlockDeprecation } from '../../blocks/types.js';
import { only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { saveList, type SocialLinksAttributes } from './save.js';

const JUSTIFIED = /(?:^|\s)items-justified-(\S+)/;

/** The colours were custom properties of the list, and justification was a class. */
const withColorProperties: BlockDeprecation<SocialLinksAttributes> = {
  attributes: metadata.attributes,
  canHold: /* @__PURE__ */ only(
    'iconColor',
    'customIconColor',
    'iconColorValue',
    'iconBackgroundColor',
    'customIconBackgroundColor',
    'iconBackgroundColorValue',
    'openInNewTab',
    'size',
    'align',
    'anchor',
  ),
  supports: metadata.supports,
  migrate(attributes) {
    const [found, justifyContent] = JUSTIFIED.exec(attributes.className ?? '') ?? [];
    if (!found) return attributes;
    const className = attributes.className?.replace(found, '').trim() || undefined;
    return { layout: { type: 'flex', justifyContent }, ...attributes, className };
  },
  save: ({ attributes }) =>
    saveList(attributes, {
      '--wp--social-links--icon-color': attributes.iconColorValue,
      '--wp--social-links--icon-background-color': attributes.iconBackgroundColorValue,
    } as CSSProperties),
};

export const deprecated = [withColorProperties];
