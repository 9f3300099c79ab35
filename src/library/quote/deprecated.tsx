import { createBlock, type Block } from '../../blocks/index.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { allBut, BORDER_COLOR, only, PRESET_COLORS } from '../old-limits.js';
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
  canHold: /* @__PURE__ */ allBut('allowedBlocks', 'layout', ...BORDER_COLOR),
  supports,
  isEligible: ({ align, textAlign }) => isTextAlign(align) && !textAlign,
  migrate: withTextAlign,
  save: (props) => save({ ...props, attributes: { ...withTextAlign(props.attributes), value: '' } }),
};

const withParagraphBlocks = (old: QuoteAttributes): [object, Block[]] => [
  { ...withTextAlign(old), value: '' },
  readParagraphs(createBlock, old.value),
];

function saveAsHtml(
  { value, citation }: QuoteAttributes,
  props: { className?: string; style?: object },
  citedIn = 'cite',
) {
  const html = value + (citation ? `<${citedIn}>${citation}</${citedIn}>` : '');
  return <blockquote {...getSaveProps(props)} dangerouslySetInnerHTML={{ __html: html }} />;
}

const styleFor = (align: unknown) => ({ textAlign: [align].find(isTextAlign) });

const withParagraphsAsHtml: BlockDeprecation<QuoteAttributes> = {
  attributes,
  canHold: /* @__PURE__ */ allBut(
    'allowedBlocks',
    'layout',
    'fontFamily',
    'gradient',
    'style.color',
    'style.elements',
    ...PRESET_COLORS,
    ...BORDER_COLOR,
  ),
  supports,
  isEligible: (_json, innerBlocks, { block }) => innerBlocks.length === 0 && Boolean(block.attributes.value),
  migrate: withParagraphBlocks,
  save: ({ attributes: old }) => saveAsHtml(old, { className: toTextAlignClass(old.textAlign ?? old.align) }),
};

const alignedByStyle: BlockDeprecation<QuoteAttributes> = {
  attributes,
  canHold: /* @__PURE__ */ only(),
  supports,
  migrate: withParagraphBlocks,
  save: ({ attributes: old }) => saveAsHtml(old, { style: styleFor(old.align) }),
};

/** Its look was a number in `style`, and its citation a `footer`. */
const withFooter: BlockDeprecation<Omit<QuoteAttributes, 'style'> & { style: number }> = {
  attributes: {
    ...attributes,
    citation: { ...attributes.citation, selector: 'footer' },
    style: { type: 'number', default: 1 },
  },
  canHold: /* @__PURE__ */ only(),
  supports: { className: false },
  migrate: ({ style, ...old }) => withParagraphBlocks(old),
  save: ({ attributes: { style, ...old } }) =>
    saveAsHtml(old, { className: `blocks-quote-style-${style}`, style: styleFor(old.align) }, 'footer'),
};

export const deprecated = [withParagraphsAsHtml, alignedByAttribute, alignedByStyle, withFooter];
