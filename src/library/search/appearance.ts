import { getBorderProps, getColorProps, getTypographyProps } from '../../blocks/supports/index.js';
import { classNames } from '../../components/class-names.js';
import { combine } from '../button/appearance.js';
import type { StyledAttributes } from '../style-change.js';

export type SearchAttributes = StyledAttributes & {
  label?: string;
  showLabel: boolean;
  placeholder: string;
  width?: number;
  widthUnit?: string;
  buttonText?: string;
  /** `button-outside`, `button-inside`, `no-button` or `button-only`. */
  buttonPosition: string;
  buttonUseIcon: boolean;
  /** More parameters for the results page. */
  query: Record<string, unknown>;
  anchor?: string;
};

/** A lens and its handle, on a 24 px grid. */
export const LENS = 'M10.5 4.5a6 6 0 1 0 0 12a6 6 0 1 0 0-12M15 15l5 5';

export const getWidth = ({ width, widthUnit = '%' }: SearchAttributes) =>
  width && width > 0 && /^(?:%|[a-z]+)$/.test(widthUnit) ? `${width}${widthUnit}` : undefined;

export const getPosition = ({ buttonPosition }: SearchAttributes) =>
  /^(?:button-inside|no-button|button-only)$/.test(buttonPosition) ? buttonPosition : 'button-outside';

/** The look of each part. Colour goes to the button if there is one, and the border round whatever looks like a box. */
export function getSearchAppearance(attributes: SearchAttributes) {
  const { showLabel, buttonUseIcon } = attributes;
  const position = getPosition(attributes);
  const hasButton = position !== 'no-button';
  const isInside = position === 'button-inside';
  const [color, border, type] = [
    getColorProps(attributes),
    getBorderProps(attributes),
    getTypographyProps(attributes),
  ];
  const part = (name: string, other?: string | false) => ({
    className: classNames(`wp-block-search__${name}`, other),
  });
  return {
    form: part(position, hasButton && `wp-block-search__${buttonUseIcon ? 'icon' : 'text'}-button`),
    label: combine(part('label', !showLabel && 'screen-reader-text'), type),
    row: combine(part('inside-wrapper'), { style: { width: getWidth(attributes) } }, isInside ? border : {}),
    input: combine(part('input'), type, isInside ? {} : border, hasButton ? {} : color),
    button: hasButton
      ? combine(
          part('button', classNames('wp-element-button', buttonUseIcon && 'has-icon')),
          type,
          color,
          isInside ? { style: { borderRadius: border.style?.borderRadius } } : border,
        )
      : undefined,
  };
}
