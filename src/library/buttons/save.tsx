import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { getFontSizeMark } from '../button/appearance.js';
import type { StyledAttributes } from '../style-change.js';

export type ButtonsAttributes = StyledAttributes & {
  layout?: { type?: string; justifyContent?: string; orientation?: string; [property: string]: unknown };
};

export function save({ attributes }: BlockSaveProps<ButtonsAttributes>) {
  return (
    <div {...getSaveProps({ className: getFontSizeMark(attributes) })}>
      <InnerBlocksContent />
    </div>
  );
}
