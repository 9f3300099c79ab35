import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';

export type ListAttributes = StyledAttributes & {
  ordered: boolean;
  /** The items of a list from before they were blocks. It is empty once they have been migrated. */
  values: string;
  /** A CSS `list-style-type`. */
  type?: string;
  start?: number;
  reversed?: boolean;
};

export const getMarkerStyle = ({ ordered, type }: ListAttributes) =>
  ordered && type && type !== 'decimal' ? { listStyleType: type } : undefined;

export function save({ attributes }: BlockSaveProps<ListAttributes>) {
  const { ordered, reversed, start, values } = attributes;
  const Tag = ordered ? 'ol' : 'ul';
  return (
    <Tag {...getSaveProps({ reversed, start, style: getMarkerStyle(attributes) })}>
      {/^<li[\s>]/i.test(values) && <RichTextContent value={values} />}
      <InnerBlocksContent />
    </Tag>
  );
}
