import { getSaveProps } from '../../blocks/save-props.js';
import { getColorProps, type FeatureProps } from '../../blocks/supports/index.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import type { StyledAttributes } from '../style-change.js';

export type SeparatorAttributes = StyledAttributes & { opacity?: string; tagName: 'hr' | 'div' };

/** The colour is given to the text as well as the background, as a rule may be drawn with a border or with dots. */
export function getSeparatorLook(attributes: Omit<SeparatorAttributes, 'tagName'>): FeatureProps {
  const { backgroundColor, opacity } = attributes;
  const custom = attributes.style?.color?.background;
  const fill = getColorProps(attributes);
  const ink = getColorProps({
    textColor: backgroundColor,
    style: { color: { text: backgroundColor ? undefined : custom } },
  });
  return {
    className: classNames(
      ink.className,
      (opacity === 'css' || opacity === 'alpha-channel') && `has-${opacity}-opacity`,
      fill.className,
    ),
    style: { backgroundColor: fill.style?.backgroundColor, color: ink.style?.color },
  };
}

export function save({ attributes }: BlockSaveProps<SeparatorAttributes>) {
  const Tag = attributes.tagName;
  return <Tag {...getSaveProps(getSeparatorLook(attributes))} />;
}
