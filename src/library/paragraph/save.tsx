import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { RichTextContent } from '../../rich-text/content.js';
import { getTextAlign, getTextAlignClass, type TextAlignAttributes } from './text-align.js';

export interface ParagraphAttributes extends TextAlignAttributes {
  content: string;
  dropCap: boolean;
  placeholder?: string;
  direction?: 'ltr' | 'rtl';
  anchor?: string;
  className?: string;
}

/** A drop cap needs the text to begin at the margin. */
export function showsDropCap(attributes: ParagraphAttributes): boolean {
  return attributes.dropCap && (getTextAlign(attributes) ?? 'left') === 'left';
}

export function save({ attributes }: BlockSaveProps<ParagraphAttributes>) {
  const className = classNames(getTextAlignClass(attributes), showsDropCap(attributes) && 'has-drop-cap');
  return (
    <p {...getSaveProps({ className, dir: attributes.direction })}>
      <RichTextContent value={attributes.content} />
    </p>
  );
}
