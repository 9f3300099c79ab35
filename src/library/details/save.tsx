import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';

export type DetailsAttributes = StyledAttributes & {
  summary: string;
  showContent: boolean;
  /** Of those that share a name, a browser keeps one open at a time. */
  name?: string;
  placeholder?: string;
};

export function save({ attributes: { summary, showContent, name } }: BlockSaveProps<DetailsAttributes>) {
  return (
    <details {...getSaveProps()} name={name || undefined} open={showContent}>
      <RichTextContent tagName="summary" value={summary} />
      <InnerBlocksContent />
    </details>
  );
}
