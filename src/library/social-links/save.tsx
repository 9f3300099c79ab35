import type { CSSProperties } from 'react';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';

export type SocialLinksAttributes = {
  iconColor?: string;
  customIconColor?: string;
  iconColorValue?: string;
  iconBackgroundColor?: string;
  customIconBackgroundColor?: string;
  iconBackgroundColorValue?: string;
  openInNewTab: boolean;
  showLabels?: boolean;
  /** A class, such as `has-large-icon-size`. */
  size?: string;
  className?: string;
};

export const getListClass = ({
  size,
  showLabels,
  iconColorValue,
  iconBackgroundColorValue,
}: SocialLinksAttributes) =>
  classNames(
    size,
    showLabels && 'has-visible-labels',
    iconColorValue && 'has-icon-color',
    iconBackgroundColorValue && 'has-icon-background-color',
  );

export const saveList = (attributes: SocialLinksAttributes, style?: CSSProperties) => (
  <ul {...getSaveProps({ className: getListClass(attributes), style })}>
    <InnerBlocksContent />
  </ul>
);

export const save = ({ attributes }: BlockSaveProps<SocialLinksAttributes>) => saveList(attributes);
