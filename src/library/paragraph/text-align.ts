import { changeStyle, type StyledAttributes } from '../style-change.js';

type TextAlign = 'left' | 'center' | 'right';

export type TextAlignAttributes = Pick<StyledAttributes, 'style'>;

export const isTextAlign = (value: unknown): value is TextAlign =>
  value === 'left' || value === 'center' || value === 'right';

export function getTextAlign({ style }: TextAlignAttributes): TextAlign | undefined {
  return [style?.typography?.textAlign].find(isTextAlign);
}

export const toTextAlignClass = (value: unknown) =>
  isTextAlign(value) ? `has-text-align-${value}` : undefined;

/** What to give `setAttributes` to align a block's text, or with `undefined` to clear its alignment. */
export function textAlignChange(
  { style }: TextAlignAttributes,
  textAlign: TextAlign | undefined,
): TextAlignAttributes {
  return { style: changeStyle(style, 'typography', { textAlign }) };
}
