import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';
import { toKebabCase } from '../../blocks/kebab-case.js';
import { allBut, BORDER_COLOR, CUSTOM_COLORS, only, PRESET_COLORS, TEXT_ALIGN } from '../old-limits.js';
import {
  getOldColorProps,
  isTextColorMark,
  migrateOldStyle,
  oldColorSchemas,
  type OldStyleAttributes,
} from '../old-style.js';
import metadata from './block.json' with { type: 'json' };
import { getDropCapClass, type ParagraphAttributes } from './save.js';
import { isTextAlign, toTextAlignClass } from './text-align.js';

type OldAttributes = ParagraphAttributes & OldStyleAttributes & { width?: string };

/** The text's alignment was kept in `align`. */
const alignedByAttribute: BlockDeprecation<OldAttributes> = {
  attributes: metadata.attributes,
  canHold: /* @__PURE__ */ allBut(
    'gradient',
    'style.color.gradient',
    'fontFamily',
    'anchor',
    ...BORDER_COLOR,
  ),
  supports: metadata.supports,
  isEligible: ({ align }) => isTextAlign(align),
  migrate: migrateOldStyle,
  save({ attributes }) {
    const className = classNames(
      toTextAlignClass(attributes.align),
      getDropCapClass(migrateOldStyle(attributes)),
    );
    return (
      <p {...getSaveProps({ className, dir: attributes.direction })}>
        <RichTextContent value={attributes.content} />
      </p>
    );
  },
};

interface CustomColorForm {
  isAlignedByStyle?: boolean;
  /** It had a `width`, no `has-text-color`, and sizes such as `is-large-text`. */
  isEarly?: boolean;
}

function withCustomColors({ isAlignedByStyle, isEarly }: CustomColorForm): BlockDeprecation<OldAttributes> {
  return {
    attributes: {
      ...metadata.attributes,
      ...oldColorSchemas,
      ...(isEarly && { width: { type: 'string' } }),
      align: { type: 'string' },
      fontSize: { type: 'string' },
      customFontSize: { type: 'number' },
    },
    canHold: isAlignedByStyle
      ? only('dropCap', 'placeholder', 'direction', TEXT_ALIGN)
      : only('dropCap', 'placeholder', 'direction', ...PRESET_COLORS, ...CUSTOM_COLORS),
    supports: { className: false, anchor: true },
    migrate: ({ width, ...attributes }) => migrateOldStyle(attributes),
    save({ attributes }) {
      const { content, align, dropCap, direction, fontSize, customFontSize, width } = attributes;
      const color = getOldColorProps(attributes, isEarly ? isTextColorMark : undefined);
      const className = classNames(
        color.className,
        dropCap && 'has-drop-cap',
        width && `align${width}`,
        !isAlignedByStyle && toTextAlignClass(align),
        fontSize && (isEarly ? `is-${fontSize}-text` : `has-${toKebabCase(fontSize)}-font-size`),
      );
      const style = {
        ...color.style,
        fontSize: fontSize ? undefined : customFontSize,
        textAlign: isAlignedByStyle && isTextAlign(align) ? align : undefined,
      };
      return (
        <p {...getSaveProps({ className, style, dir: direction })}>
          <RichTextContent value={content} />
        </p>
      );
    },
  };
}

type LiteralAttributes = Omit<OldAttributes, 'fontSize'> & { fontSize?: number };

/** There were no presets: `textColor` was a colour and `fontSize` a number. */
const withLiteralValues: BlockDeprecation<LiteralAttributes> = {
  attributes: {
    ...metadata.attributes,
    ...oldColorSchemas,
    align: { type: 'string' },
    width: { type: 'string' },
    fontSize: { type: 'number' },
  },
  canHold: /* @__PURE__ */ only('dropCap', TEXT_ALIGN),
  supports: { className: false },
  migrate: ({ textColor, backgroundColor, fontSize, width, ...attributes }) =>
    migrateOldStyle({
      ...attributes,
      customTextColor: textColor,
      customBackgroundColor: backgroundColor,
      customFontSize: fontSize,
    }),
  save({ attributes: { content, align, dropCap, width, textColor, backgroundColor, fontSize } }) {
    const className = classNames(
      width && `align${width}`,
      backgroundColor && 'has-background',
      dropCap && 'has-drop-cap',
    );
    const textAlign = isTextAlign(align) ? align : undefined;
    return (
      <p {...getSaveProps({ className, style: { backgroundColor, color: textColor, fontSize, textAlign } })}>
        <RichTextContent value={content} />
      </p>
    );
  },
};

const BLOCK_LEVEL = /<(?:p|div|h[1-6]|[uod]l|pre|table|figure|blockquote|section|hr)\b/i;

const withNoElement: BlockDeprecation<ParagraphAttributes> = {
  attributes: { ...metadata.attributes, content: { type: 'string', source: 'html', default: '' } },
  canHold: /* @__PURE__ */ only(),
  supports: metadata.supports,
  // Any HTML at all would match, so what cannot go inside a paragraph is turned away.
  save: ({ attributes: { content } }) => !BLOCK_LEVEL.test(content) && <RichTextContent value={content} />,
};

export const deprecated = [
  alignedByAttribute,
  /* @__PURE__ */ withCustomColors({}),
  /* @__PURE__ */ withCustomColors({ isAlignedByStyle: true }),
  /* @__PURE__ */ withCustomColors({ isAlignedByStyle: true, isEarly: true }),
  withLiteralValues,
  withNoElement,
];
