import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';

export type MoreAttributes = { customText: string; noTeaser: boolean };

/** The text is saved inside a comment, on one line, and must neither end that nor start another. */
export const toCommentText = (text: string) =>
  text.replace(/--(?=!?>)|(?<=<!)--/g, '–').replace(/[\r\n]+/g, ' ');

export function save({ attributes: { customText, noTeaser } }: BlockSaveProps<MoreAttributes>) {
  const mark = `<!--more${customText ? ` ${toCommentText(customText)}` : ''}-->`;
  return <RichTextContent value={noTeaser ? `${mark}\n<!--noteaser-->` : mark} />;
}
