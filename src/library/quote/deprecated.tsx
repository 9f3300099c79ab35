import { createBlock } from '../../blocks/index.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { isTextAlign, toTextAlignClass } from '../paragraph/text-align.js';
import metadata from './block.json' with { type: 'json' };
import { readParagraphs } from './paragraphs.js';
import { save, type QuoteAttributes } from './save.js';

const attributes = { ...metadata.attributes, align: { type: 'string' } };

const supports = { ...metadata.supports, align: false };

/** The text's alignment was kept in `align`. */
const withTextAlign = ({ align, ...rest }: QuoteAttributes): QuoteAttributes =>
  isTextAlign(align) ? { ...rest, textAlign: align } : { ...rest, align };

const alignedByAttribute: BlockDeprecation<QuoteAttributes> = {
  attributes,
  supports,
  isEligible: ({ align }) => isTextAlign(align),
  migrate: withTextAlign,
  save: (props) => save({ ...props, attributes: withTextAlign(props.attributes) }),
};

function withParagraphsAsHtml(form: {
  isAlignedByStyle?: boolean;
  citedIn?: string;
}): BlockDeprecation<QuoteAttributes> {
  const { isAlignedByStyle, citedIn = 'cite' } = form;
  return {
    attributes: { ...attributes, citation: { ...attributes.citation, selector: citedIn } },
    supports: { ...supports, className: citedIn === 'cite' },
    migrate: (old) => [{ ...withTextAlign(old), value: '' }, readParagraphs(createBlock, old.value)],
    save({ attributes: { value, citation, align } }) {
      const look = isAlignedByStyle
        ? { style: { textAlign: [align].find(isTextAlign) } }
        : { className: toTextAlignClass(align) };
      const html = value + (citation ? `<${citedIn}>${citation}</${citedIn}>` : '');
      return <blockquote {...getSaveProps(look)} dangerouslySetInnerHTML={{ __html: html }} />;
    },
  };
}

export const deprecated = [
  alignedByAttribute,
  /* @__PURE__ */ withParagraphsAsHtml({}),
  /* @__PURE__ */ withParagraphsAsHtml({ isAlignedByStyle: true }),
  /* @__PURE__ */ withParagraphsAsHtml({ isAlignedByStyle: true, citedIn: 'footer' }),
];
