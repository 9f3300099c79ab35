import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import { getTextAlignClass, type TextAlignAttributes } from '../paragraph/text-align.js';

export type HeadingLevel = 1 | 2 | 3 | 4 | 5 | 6;

export interface HeadingAttributes extends TextAlignAttributes {
  content: string;
  level: HeadingLevel;
  placeholder?: string;
  anchor?: string;
  className?: string;
}

export function save({ attributes }: BlockSaveProps<HeadingAttributes>) {
  const Tag = `h${attributes.level}` as const;
  return (
    <Tag {...getSaveProps({ className: getTextAlignClass(attributes) })}>
      <RichTextContent value={attributes.content} />
    </Tag>
  );
}
