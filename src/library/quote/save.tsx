import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';

export type QuoteAttributes = StyledAttributes & {
  /** The paragraphs of a quote from before they were blocks. It is empty once they have been migrated. */
  value: string;
  citation: string;
  textAlign?: string;
};

export function save({ attributes: { value, citation, textAlign } }: BlockSaveProps<QuoteAttributes>) {
  return (
    <blockquote {...getSaveProps({ className: textAlign && `has-text-align-${textAlign}` })}>
      {/^<p[\s>]/i.test(value) && <RichTextContent value={value} />}
      <InnerBlocksContent />
      {citation && <RichTextContent tagName="cite" value={citation} />}
    </blockquote>
  );
}
