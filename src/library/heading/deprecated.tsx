import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import { getTextAlign, textAlignChange } from '../paragraph/text-align.js';
import metadata from './block.json' with { type: 'json' };
import { save, type HeadingAttributes } from './save.js';

interface OldAttributes extends HeadingAttributes {
  textColor?: string;
  customTextColor?: string;
  classes?: string;
}

function withoutBlockClass(oldSave: typeof save): BlockDeprecation<OldAttributes> {
  return {
    attributes: {
      ...metadata.attributes,
      textColor: { type: 'string' },
      customTextColor: { type: 'string' },
      classes: { type: 'string', source: 'attribute', selector: '*', attribute: 'class' },
    },
    supports: { ...metadata.supports, className: false },
    save(props) {
      const { textColor, customTextColor, classes } = props.attributes;
      // WordPress refuses the oldest colour markup on a heading of the current form, so those stay as they are.
      return customTextColor || (textColor && !classes?.includes('has-text-color')) ? null : oldSave(props);
    },
    migrate: ({ classes, ...attributes }) =>
      getTextAlign({ align: attributes.align })
        ? { ...attributes, ...textAlignChange(attributes, getTextAlign(attributes)) }
        : attributes,
  };
}

const saveAlignedByStyle: typeof save = ({ attributes }) => {
  const Tag = `h${attributes.level}` as const;
  return (
    <Tag {...getSaveProps({ style: { textAlign: getTextAlign(attributes) } })}>
      <RichTextContent value={attributes.content} />
    </Tag>
  );
};

export const deprecated = [
  /* @__PURE__ */ withoutBlockClass(save),
  /* @__PURE__ */ withoutBlockClass(saveAlignedByStyle),
];
