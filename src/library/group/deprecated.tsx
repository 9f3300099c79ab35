import type { ElementType } from 'react';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { allBut, BORDER_COLOR, only } from '../old-limits.js';
import { getOldColorProps, migrateOldStyle, oldColorSchemas, type OldStyleAttributes } from '../old-style.js';
import metadata from './block.json' with { type: 'json' };
import { save, type GroupAttributes } from './save.js';

/** A layout had no `type`: one that set or inherited a width is what `constrained` now means. */
const isUntypedWidth = ({ layout }: Pick<GroupAttributes, 'layout'>) =>
  Boolean(layout && (layout.inherit || layout.contentSize) && layout.type !== 'constrained');

const withLayoutType = (attributes: GroupAttributes): GroupAttributes =>
  isUntypedWidth(attributes)
    ? { ...attributes, layout: { ...attributes.layout, type: 'constrained' } }
    : attributes;

const withUntypedLayout: BlockDeprecation<GroupAttributes> = {
  attributes: metadata.attributes,
  canHold: /* @__PURE__ */ allBut(),
  supports: metadata.supports,
  isEligible: isUntypedWidth,
  migrate: withLayoutType,
  save,
};

function InnerContainer() {
  return (
    <div className="wp-block-group__inner-container">
      <InnerBlocksContent />
    </div>
  );
}

const withInnerContainer: BlockDeprecation<GroupAttributes> = {
  attributes: metadata.attributes,
  canHold: /* @__PURE__ */ allBut(
    'templateLock',
    'allowedBlocks',
    'ariaLabel',
    'layout',
    'fontFamily',
    'fontSize',
    ...BORDER_COLOR,
  ),
  supports: metadata.supports,
  migrate: withLayoutType,
  save({ attributes }) {
    const Tag = attributes.tagName as ElementType;
    return (
      <Tag {...getSaveProps()}>
        <InnerContainer />
      </Tag>
    );
  },
};

interface CustomColorForm {
  /** A preset text colour was marked, but its own class was left out. */
  lacksTextPreset?: boolean;
  lacksContainer?: boolean;
}

function withCustomColors(form: CustomColorForm): BlockDeprecation<OldStyleAttributes> {
  return {
    attributes: oldColorSchemas,
    canHold: only('align', 'anchor', 'style.color.background'),
    supports: { align: metadata.supports.align, anchor: true },
    migrate: migrateOldStyle,
    save({ attributes }) {
      const isTextPreset = (name: string) => /(?<!^has-text|-background)-color$/.test(name);
      return (
        <div {...getSaveProps(getOldColorProps(attributes, form.lacksTextPreset ? isTextPreset : undefined))}>
          {form.lacksContainer ? <InnerBlocksContent /> : <InnerContainer />}
        </div>
      );
    },
  };
}

export const deprecated = [
  withUntypedLayout,
  withInnerContainer,
  /* @__PURE__ */ withCustomColors({}),
  /* @__PURE__ */ withCustomColors({ lacksTextPreset: true }),
  /* @__PURE__ */ withCustomColors({ lacksContainer: true }),
];
