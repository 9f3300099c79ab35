import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';
import { getTextAlign } from './text-align.js';

export type ParagraphAttributes = StyledAttributes & {
  content: string;
  dropCap: boolean;
  placeholder?: string;
  direction?: 'ltr' | 'rtl';
};

/** A drop cap needs the text to begin at the margin. */
export function getDropCapClass(attributes: ParagraphAttributes): string | undefined {
  return attributes.dropCap && (getTextAlign(attributes) ?? 'left') === 'left' ? 'has-drop-cap' : undefined;
}

export function save({ attributes }: BlockSaveProps<ParagraphAttributes>) {
  return (
    <p {...getSaveProps({ className: getDropCapClass(attributes), dir: attributes.direction })}>
      <RichTextContent value={attributes.content} />
    </p>
  );
}
