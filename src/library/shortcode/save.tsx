import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';

export type ShortcodeAttributes = { text?: string };

export function save({ attributes }: BlockSaveProps<ShortcodeAttributes>) {
  return <RichTextContent value={attributes.text} />;
}
