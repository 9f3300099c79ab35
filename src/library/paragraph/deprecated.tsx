import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import metadata from './block.json' with { type: 'json' };
import type { ParagraphAttributes } from './save.js';
import { getTextAlign } from './text-align.js';

const alignedByStyle: BlockDeprecation<ParagraphAttributes> = {
  attributes: metadata.attributes,
  supports: metadata.supports,
  save: ({ attributes }) => (
    <p
      {...getSaveProps({
        className: attributes.dropCap ? 'has-drop-cap' : undefined,
        style: { textAlign: getTextAlign(attributes) },
      })}
    >
      <RichTextContent value={attributes.content} />
    </p>
  ),
};

const BLOCK_LEVEL = /<(?:p|div|h[1-6]|[uod]l|pre|table|figure|blockquote|section|hr)\b/i;

const withNoElement: BlockDeprecation<ParagraphAttributes> = {
  attributes: { ...metadata.attributes, content: { type: 'string', source: 'html', default: '' } },
  supports: metadata.supports,
  // Any HTML at all would match, so what cannot go inside a paragraph is turned away.
  save: ({ attributes: { content } }) => !BLOCK_LEVEL.test(content) && <RichTextContent value={content} />,
};

export const deprecated = [alignedByStyle, withNoElement];
