import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { LinesAttributes } from '../preformatted/lines.js';

/** WordPress would run a `[shortcode]`, and embed an address that has a line to itself, even in code. */
export const disarm = (html: string) =>
  html.replaceAll('[', '&#91;').replace(/^([ \t]*https?:)\/\/(?=[^\s<>"]+[ \t]*$)/gim, '$1&#47;&#47;');

export function save({ attributes }: BlockSaveProps<LinesAttributes>) {
  return (
    <pre {...getSaveProps()}>
      <RichTextContent tagName="code" value={disarm(attributes.content ?? '')} />
    </pre>
  );
}
