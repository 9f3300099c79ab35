import type { CSSProperties } from 'react';
import {
  getBorderProps,
  getColorProps,
  getShadowProps,
  getSpacingProps,
  getTypographyProps,
} from '../../blocks/supports/index.js';
import { classNames } from '../../components/class-names.js';
import type { StyledAttributes } from '../style-change.js';

export type ButtonAttributes = StyledAttributes & {
  text: string;
  tagName: 'a' | 'button';
  /** The `type` of a `button` element. */
  type: string;
  url?: string;
  title?: string;
  linkTarget?: string;
  rel?: string;
  placeholder?: string;
};

export interface Appearance {
  className?: string;
  style?: CSSProperties;
}

export function combine(...parts: Appearance[]): Appearance {
  return {
    className: classNames(...parts.map(({ className }) => className)),
    style: Object.assign({}, ...parts.map(({ style }) => style)) as CSSProperties,
  };
}

export const getFontSizeMark = ({ fontSize, style }: StyledAttributes) =>
  fontSize || style?.typography?.fontSize ? 'has-custom-font-size' : undefined;

/** All of the link's look but its type. */
export function getBoxAppearance(attributes: StyledAttributes): Appearance {
  const [color, border] = [getColorProps(attributes), getBorderProps(attributes)];
  return combine(
    { className: 'wp-block-button__link', style: border.style },
    color,
    border,
    { className: attributes.style?.border?.radius === 0 ? 'no-border-radius' : undefined },
    getSpacingProps(attributes),
    getShadowProps(attributes),
  );
}

/** A button's look is on its link, and not on the wrapper. */
export function getLinkAppearance(attributes: StyledAttributes): Appearance {
  const { className, style } = getTypographyProps(attributes);
  return combine(
    getBoxAppearance(attributes),
    { className, style: { ...style, writingMode: undefined } },
    { className: classNames(getFontSizeMark(attributes), 'wp-element-button') },
  );
}
