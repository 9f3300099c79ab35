import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';

export type PullquoteAttributes = StyledAttributes & { value: string; citation: string };

export function save({ attributes: { value, citation } }: BlockSaveProps<PullquoteAttributes>) {
  return (
    <figure {...getSaveProps()}>
      <blockquote>
        <RichTextContent tagName="p" value={value} />
        {citation && <RichTextContent tagName="cite" value={citation} />}
      </blockquote>
    </figure>
  );
}
