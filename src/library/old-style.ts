import { getColorProps } from '../blocks/supports/index.js';
import { classNames } from '../components/class-names.js';
import { isTextAlign } from './paragraph/text-align.js';
import { changeStyle, type StyledAttributes } from './style-change.js';

/** Before there was a `style` attribute, each of these had a key of its own. */
export type OldStyleAttributes = StyledAttributes & {
  customTextColor?: string;
  customBackgroundColor?: string;
  customGradient?: string;
  customFontSize?: number;
  textAlign?: string;
};

export const oldColorSchemas = {
  textColor: { type: 'string' },
  backgroundColor: { type: 'string' },
  customTextColor: { type: 'string' },
  customBackgroundColor: { type: 'string' },
};

/** Moves the old keys into `style`. An `align` that names a side was the text's alignment. */
export function migrateOldStyle<A extends OldStyleAttributes>(old: A) {
  const { customTextColor, customBackgroundColor, customGradient, customFontSize, textAlign, ...rest } = old;
  const moved = [
    ['color', 'text', customTextColor],
    ['color', 'background', customBackgroundColor],
    ['color', 'gradient', customGradient],
    ['typography', 'fontSize', customFontSize],
    ['typography', 'textAlign', [textAlign, old.align].find(isTextAlign)],
  ] as const;
  let { style } = old;
  for (const [group, property, value] of moved) {
    if (value) style = changeStyle(style, group, { [property]: value });
  }
  return { ...rest, style, align: isTextAlign(old.align) ? undefined : old.align };
}

/** The colours of an old form, in which a preset won over a custom colour. `lacks` matches classes that it never had. */
export function getOldColorProps(old: OldStyleAttributes, lacks?: (className: string) => boolean) {
  const { className = '', style } = getColorProps(
    migrateOldStyle({
      ...old,
      customTextColor: old.textColor ? undefined : old.customTextColor,
      customBackgroundColor: old.backgroundColor ? undefined : old.customBackgroundColor,
    }),
  );
  return { className: classNames(...className.split(' ').filter((name) => !lacks?.(name))), style };
}

export const isTextColorMark = (className: string) => className === 'has-text-color';
