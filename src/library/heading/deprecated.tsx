import type { CSSProperties } from 'react';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';
import { allBut, BORDER_COLOR, only, TEXT_ALIGN } from '../old-limits.js';
import {
  getOldColorProps,
  isTextColorMark,
  migrateOldStyle,
  oldColorSchemas,
  type OldStyleAttributes,
} from '../old-style.js';
import { getTextAlign, isTextAlign, toTextAlignClass } from '../paragraph/text-align.js';
import metadata from './block.json' with { type: 'json' };
import type { HeadingAttributes } from './save.js';

type OldAttributes = HeadingAttributes & OldStyleAttributes;

function saveWith({ level, content }: OldAttributes, props: { className?: string; style?: CSSProperties }) {
  const Tag = `h${level}` as const;
  return (
    <Tag {...getSaveProps(props)}>
      <RichTextContent value={content} />
    </Tag>
  );
}

/** The text's alignment was kept in `textAlign`, and before that in `align`. */
function alignedByAttribute({ hasBlockClass }: { hasBlockClass: boolean }): BlockDeprecation<OldAttributes> {
  return {
    attributes: { ...metadata.attributes, textAlign: { type: 'string' } },
    canHold: hasBlockClass
      ? allBut()
      : allBut('levelOptions', 'gradient', 'style.color.gradient', 'fontFamily', 'fontSize', ...BORDER_COLOR),
    supports: { ...metadata.supports, className: hasBlockClass },
    isEligible: ({ textAlign, align }) => hasBlockClass && [textAlign, align].some(isTextAlign),
    migrate: migrateOldStyle,
    save: ({ attributes }) =>
      saveWith(attributes, { className: toTextAlignClass(getTextAlign(migrateOldStyle(attributes))) }),
  };
}

function withCustomColor(form: {
  isUnmarked?: boolean;
  isAlignedByStyle?: boolean;
}): BlockDeprecation<OldAttributes> {
  const { textColor, customTextColor } = oldColorSchemas;
  return {
    attributes: { ...metadata.attributes, textColor, customTextColor, align: { type: 'string' } },
    canHold: only('level', 'placeholder', 'anchor', TEXT_ALIGN),
    supports: { className: false, anchor: true },
    migrate: migrateOldStyle,
    save({ attributes }) {
      const { className, style } = getOldColorProps(
        attributes,
        form.isUnmarked ? isTextColorMark : undefined,
      );
      const textAlign = getTextAlign(migrateOldStyle(attributes));
      return saveWith(
        attributes,
        form.isAlignedByStyle
          ? { className, style: { textAlign, ...style } }
          : { className: classNames(className, toTextAlignClass(textAlign)), style },
      );
    },
  };
}

export const deprecated = [
  /* @__PURE__ */ alignedByAttribute({ hasBlockClass: true }),
  /* @__PURE__ */ alignedByAttribute({ hasBlockClass: false }),
  /* @__PURE__ */ withCustomColor({}),
  /* @__PURE__ */ withCustomColor({ isUnmarked: true }),
  /* @__PURE__ */ withCustomColor({ isUnmarked: true, isAlignedByStyle: true }),
];
