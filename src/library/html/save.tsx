import { InnerBlocksContent } from '../../blocks/inner-blocks-content.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';

export type HtmlAttributes = { content?: string };

export function save({ attributes }: BlockSaveProps<HtmlAttributes>) {
  return (
    <>
      <RichTextContent value={attributes.content} />
      <InnerBlocksContent />
    </>
  );
}
