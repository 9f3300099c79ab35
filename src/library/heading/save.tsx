import { getSaveProps } from '../../blocks/save-props.js';
import type { BlockSaveProps } from '../../blocks/types.js';
import { RichTextContent } from '../../rich-text/content.js';
import type { StyledAttributes } from '../style-change.js';

export const LEVELS = [1, 2, 3, 4, 5, 6] as const;

export type HeadingLevel = (typeof LEVELS)[number];

export type HeadingAttributes = StyledAttributes & {
  content: string;
  level: HeadingLevel;
  /** The levels to offer. Default: all six. */
  levelOptions?: readonly number[];
  placeholder?: string;
};

export function save({ attributes }: BlockSaveProps<HeadingAttributes>) {
  const Tag = `h${attributes.level}` as const;
  return (
    <Tag {...getSaveProps()}>
      <RichTextContent value={attributes.content} />
    </Tag>
  );
}
