import type { BlockDeprecation } from '../../blocks/types.js';
import { only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { VideoFigure, type VideoAttributes } from './save.js';

/** The caption had no class, and the player no size. */
const withPlainCaption: BlockDeprecation<VideoAttributes> = {
  apiVersion: 3,
  attributes: metadata.attributes,
  canHold: /* @__PURE__ */ only(
    'src',
    'id',
    'autoplay',
    'controls',
    'loop',
    'muted',
    'playsInline',
    'poster',
    'preload',
    'tracks',
  ),
  supports: metadata.supports,
  save: ({ attributes }) => (
    <VideoFigure attributes={{ ...attributes, width: undefined, height: undefined }} />
  ),
};

export const deprecated = [withPlainCaption];
