import { createBlock } from '../../blocks/index.js';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { allBut, BORDER_COLOR } from '../old-limits.js';
import metadata from './block.json' with { type: 'json' };
import { readItems, toMarker } from './read-list.js';
import { save, type ListAttributes } from './save.js';

const { attributes } = metadata;

const supports = { ...metadata.supports, className: false };

const withMarker = (old: ListAttributes) => ({ ...old, type: toMarker(old.type) ?? old.type });

const withoutBlockClass: BlockDeprecation<ListAttributes> = {
  attributes,
  canHold: /* @__PURE__ */ allBut('align', ...BORDER_COLOR),
  supports,
  save,
};

const withTypeAttribute: BlockDeprecation<ListAttributes> = {
  attributes,
  canHold: /* @__PURE__ */ allBut('type', 'align', ...BORDER_COLOR),
  supports,
  migrate: withMarker,
  save({ attributes: { ordered, type, reversed, start } }) {
    const Tag = ordered ? 'ol' : 'ul';
    return (
      <Tag {...getSaveProps({ type: type as 'a', reversed, start })}>
        <InnerBlocksContent />
      </Tag>
    );
  },
};

const withItemsAsHtml: BlockDeprecation<ListAttributes> = {
  // All of the content, and not only its items: browsers' editors put a nested list beside its item.
  attributes: { ...attributes, values: { type: 'string', source: 'html', selector: 'ol,ul', default: '' } },
  canHold: /* @__PURE__ */ allBut('type', 'align', ...BORDER_COLOR),
  supports,
  isEligible: (_json, innerBlocks, { block }) => innerBlocks.length === 0 && Boolean(block.attributes.values),
  migrate: (old) => [{ ...withMarker(old), values: '' }, readItems(createBlock, old.values)],
  save({ attributes: { ordered, type, reversed, start, values } }) {
    const Tag = ordered ? 'ol' : 'ul';
    return (
      <Tag
        {...getSaveProps({ type: type as 'a', reversed, start })}
        dangerouslySetInnerHTML={{ __html: values }}
      />
    );
  },
};

export const deprecated = [withItemsAsHtml, withoutBlockClass, withTypeAttribute];
