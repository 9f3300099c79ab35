import type { BlockDeprecation } from '../../blocks/types.js';
import { only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { AudioFigure, type AudioAttributes } from './save.js';

/** The caption had no class, and a player was saved even with nothing to play. */
const withPlainCaption: BlockDeprecation<AudioAttributes> = {
  apiVersion: 3,
  attributes: metadata.attributes,
  canHold: /* @__PURE__ */ only('src', 'id', 'autoplay', 'loop', 'preload', 'align'),
  supports: metadata.supports,
  save: ({ attributes }) => <AudioFigure attributes={attributes} />,
};

export const deprecated = [withPlainCaption];
