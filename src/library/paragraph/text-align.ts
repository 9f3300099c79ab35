export type TextAlign = 'left' | 'center' | 'right';

/** WordPress has kept text alignment in three places over the years, and posts hold all of them. */
export interface TextAlignAttributes {
  /** A width (`wide`, `full`), or the text alignment in older posts. */
  align?: string;
  /** The text alignment of a heading in older posts. */
  textAlign?: string;
  style?: { typography?: { textAlign?: string; [property: string]: unknown }; [group: string]: unknown };
}

const isTextAlign = (value: unknown): value is TextAlign =>
  value === 'left' || value === 'center' || value === 'right';

/** The text alignment of a paragraph or heading, wherever it is kept. */
export function getTextAlign({ style, textAlign, align }: TextAlignAttributes): TextAlign | undefined {
  return [style?.typography?.textAlign, textAlign, align].find(isTextAlign);
}

export function getTextAlignClass(attributes: TextAlignAttributes): string | undefined {
  const textAlign = getTextAlign(attributes);
  return textAlign && `has-text-align-${textAlign}`;
}

const unlessEmpty = <T extends object>(object: T) =>
  Object.values(object).some((value) => value !== undefined) ? object : undefined;

/** What to give `setAttributes` to align a paragraph or heading, or with `undefined` to clear its alignment. */
export function textAlignChange(
  attributes: TextAlignAttributes,
  textAlign: TextAlign | undefined,
): TextAlignAttributes {
  const { style, align } = attributes;
  return {
    ...(isTextAlign(align) && { align: undefined }),
    ...(attributes.textAlign !== undefined && { textAlign: undefined }),
    style: unlessEmpty({ ...style, typography: unlessEmpty({ ...style?.typography, textAlign }) }),
  };
}
