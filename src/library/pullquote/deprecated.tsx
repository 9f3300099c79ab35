import { innerHtml, isElement } from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { readStyle } from '../../blocks/html/style.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';
import { allBut, only } from '../old-limits.js';
import { getOldColorProps, migrateOldStyle, type OldStyleAttributes } from '../old-style.js';
import { isTextAlign, toTextAlignClass } from '../paragraph/text-align.js';
import { changeStyle } from '../style-change.js';
import metadata from './block.json' with { type: 'json' };
import type { PullquoteAttributes } from './save.js';

type Old = PullquoteAttributes &
  OldStyleAttributes & {
    mainColor?: string;
    customMainColor?: string;
    figureStyle?: string;
    borderColor?: string;
  };

const text = { type: 'string' };

const withParagraphs = {
  value: { type: 'string', source: 'html', selector: 'blockquote', multiline: 'p' },
  citation: { type: 'string', source: 'html', selector: 'cite', default: '' },
} as const;

const colors = { mainColor: text, customMainColor: text, textColor: text, customTextColor: text };

const contentOf = ({ value = '', citation }: Old, citedIn = 'cite') =>
  value + (citation ? `<${citedIn}>${citation}</${citedIn}>` : '');

/** Here `align` has always placed the block, and never its text. */
const withStyle = ({ align, ...old }: Old) => ({ ...migrateOldStyle(old), align });

function withOneParagraph(old: Old): Old {
  const paragraphs = parseHtml(old.value ?? '').children.filter(isElement);
  return { ...old, value: paragraphs.map(innerHtml).join('<br>') };
}

function saveAligned(old: Old) {
  return (
    <figure {...getSaveProps({ className: toTextAlignClass(old.textAlign) })}>
      <RichTextContent tagName="blockquote" value={contentOf(old)} />
    </figure>
  );
}

const alignedByAttribute: BlockDeprecation<Old> = {
  attributes: { ...metadata.attributes, textAlign: text },
  canHold: /* @__PURE__ */ allBut(),
  supports: metadata.supports,
  isEligible: ({ textAlign }) => isTextAlign(textAlign),
  migrate: withStyle,
  save: ({ attributes }) => saveAligned({ ...attributes, value: `<p>${attributes.value}</p>` }),
};

const withSeveralParagraphs: BlockDeprecation<Old> = {
  attributes: { ...withParagraphs, textAlign: text },
  canHold: /* @__PURE__ */ allBut(),
  supports: metadata.supports,
  migrate: (old) => withStyle(withOneParagraph(old)),
  save: ({ attributes }) => saveAligned(attributes),
};

const isSolid = ({ className }: Old) => className?.includes('is-style-solid-color') ?? false;

/** A preset was once written out as a colour, which only the HTML records. */
const borderColorOf = ({ customMainColor, mainColor, figureStyle }: Old) =>
  customMainColor ?? (mainColor ? readStyle(figureStyle ?? '').get('border-color') : undefined);

/** The main colour filled a solid pullquote, and ruled any other. */
function withCurrentColors(old: Old) {
  const { mainColor, customMainColor, figureStyle, ...rest } = withOneParagraph(old);
  if (isSolid(old)) {
    return withStyle({
      ...rest,
      backgroundColor: mainColor,
      customBackgroundColor: customMainColor,
      textAlign: 'left',
    });
  }
  const color = borderColorOf(old);
  const style = changeStyle(old.style, 'border', { color });
  return withStyle({ ...rest, style, borderColor: color ? undefined : mainColor });
}

function withMainColor({ supports = {}, lacksBackgroundClass = false }): BlockDeprecation<Old> {
  return {
    attributes: {
      ...withParagraphs,
      ...colors,
      figureStyle: { type: 'string', source: 'attribute', selector: 'figure', attribute: 'style' },
    },
    canHold: only('textColor'),
    supports: { anchor: true, align: metadata.supports.align, ...supports },
    migrate: withCurrentColors,
    save({ attributes: old }) {
      const { mainColor, customMainColor, textColor, customTextColor } = old;
      const look = isSolid(old)
        ? getOldColorProps(
            { backgroundColor: mainColor, customBackgroundColor: customMainColor },
            (name) => lacksBackgroundClass && name === 'has-background',
          )
        : { className: '', style: { borderColor: borderColorOf(old) } };
      const ink = getOldColorProps({ textColor, customTextColor });
      return (
        <figure {...getSaveProps(look)}>
          <RichTextContent {...ink} tagName="blockquote" value={contentOf(old)} />
        </figure>
      );
    },
  };
}

function withNoFigure(citedIn: 'cite' | 'footer'): BlockDeprecation<Old> {
  const isAligned = citedIn === 'footer';
  return {
    attributes: {
      ...withParagraphs,
      citation: { ...withParagraphs.citation, selector: citedIn },
      align: isAligned ? { ...text, default: 'none' } : text,
    },
    canHold: only(),
    supports: {},
    migrate: (old) => ({ ...withOneParagraph(old), align: old.align === 'none' ? undefined : old.align }),
    save({ attributes: old }) {
      const className = classNames(old.align && `align${old.align}`);
      return (
        <RichTextContent
          {...getSaveProps({ className })}
          tagName="blockquote"
          value={contentOf(old, citedIn)}
        />
      );
    },
  };
}

export const deprecated = [
  alignedByAttribute,
  withSeveralParagraphs,
  // Before the plainer form, which would take its colour classes for the author's own.
  /* @__PURE__ */ withMainColor({
    supports: { color: { gradients: true, link: true }, border: metadata.supports.border },
  }),
  /* @__PURE__ */ withMainColor({}),
  /* @__PURE__ */ withMainColor({ lacksBackgroundClass: true }),
  /* @__PURE__ */ withNoFigure('cite'),
  /* @__PURE__ */ withNoFigure('footer'),
];
