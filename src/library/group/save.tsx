import type { ElementType } from 'react';
import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import type { StyledAttributes } from '../style-change.js';

export type GroupAttributes = StyledAttributes & {
  tagName: string;
  ariaLabel?: string;
  layout?: { type?: string; inherit?: boolean; contentSize?: string; [property: string]: unknown };
};

export function save({ attributes }: BlockSaveProps<GroupAttributes>) {
  const Tag = attributes.tagName as ElementType;
  return (
    <Tag {...getSaveProps()}>
      <InnerBlocksContent />
    </Tag>
  );
}
