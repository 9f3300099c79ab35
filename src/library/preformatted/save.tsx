import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { LinesAttributes } from './lines.js';

export function save({ attributes }: BlockSaveProps<LinesAttributes>) {
  return <RichTextContent {...getSaveProps()} tagName="pre" value={attributes.content} />;
}
