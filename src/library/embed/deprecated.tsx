import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import { only } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { getKindClasses, onItsOwnLine, saveFigure, type EmbedAttributes } from './save.js';

const { attributes, supports } = metadata;

const withPlainCaption: BlockDeprecation<EmbedAttributes> = {
  attributes,
  canHold: /* @__PURE__ */ only(
    'url',
    'type',
    'providerNameSlug',
    'allowResponsive',
    'responsive',
    'previewable',
  ),
  supports,
  save: (props) => saveFigure(props.attributes),
};

const withoutWrapper: BlockDeprecation<EmbedAttributes> = {
  attributes,
  canHold: /* @__PURE__ */ only('url', 'type', 'providerNameSlug', 'allowResponsive', 'previewable'),
  supports,
  save({ attributes: old }) {
    if (!old.url) return null;
    return (
      <figure {...getSaveProps({ className: getKindClasses(old) })}>
        {onItsOwnLine(old.url)}
        {old.caption && <RichTextContent tagName="figcaption" value={old.caption} />}
      </figure>
    );
  },
};

export const deprecated = [withPlainCaption, withoutWrapper];
