import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';

export type ListItemAttributes = StyledAttributes & { content: string; placeholder?: string };

export function save({ attributes }: BlockSaveProps<ListItemAttributes>) {
  return (
    <li {...getSaveProps()}>
      <RichTextContent value={attributes.content} />
      <InnerBlocksContent />
    </li>
  );
}
