import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import { allBut, BORDER_COLOR, only, TEXT_ALIGN } from '../old-limits.js';
import { migrateOldStyle, type OldStyleAttributes } from '../old-style.js';
import { isTextAlign, toTextAlignClass } from '../paragraph/text-align.js';
import metadata from './block.json' with { type: 'json' };

type OldAttributes = OldStyleAttributes & { content: string };

const attributes = { ...metadata.attributes, textAlign: { type: 'string' } };

const alignedByAttribute: BlockDeprecation<OldAttributes> = {
  attributes,
  canHold: /* @__PURE__ */ allBut(...BORDER_COLOR),
  supports: metadata.supports,
  isEligible: ({ textAlign }) => isTextAlign(textAlign),
  migrate: migrateOldStyle,
  save: ({ attributes: { content, textAlign } }) => (
    <RichTextContent
      {...getSaveProps({ className: toTextAlignClass(textAlign) })}
      tagName="pre"
      value={content}
    />
  ),
};

const alignedByStyle: BlockDeprecation<OldAttributes> = {
  attributes,
  canHold: /* @__PURE__ */ only(TEXT_ALIGN),
  supports: {},
  migrate: migrateOldStyle,
  save({ attributes: { content, textAlign } }) {
    const style = { textAlign: [textAlign].find(isTextAlign) };
    return <RichTextContent {...getSaveProps({ style })} tagName="pre" value={content} />;
  },
};

export const deprecated = [alignedByAttribute, alignedByStyle];
