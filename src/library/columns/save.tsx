import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import type { StyledAttributes } from '../style-change.js';

export type ColumnsAttributes = StyledAttributes & { verticalAlignment?: string; isStackedOnMobile: boolean };

export const getColumnsClasses = ({ verticalAlignment, isStackedOnMobile }: ColumnsAttributes) =>
  classNames(
    verticalAlignment && `are-vertically-aligned-${verticalAlignment}`,
    !isStackedOnMobile && 'is-not-stacked-on-mobile',
  );

export function save({ attributes }: BlockSaveProps<ColumnsAttributes>) {
  return (
    <div {...getSaveProps({ className: getColumnsClasses(attributes) })}>
      <InnerBlocksContent />
    </div>
  );
}
