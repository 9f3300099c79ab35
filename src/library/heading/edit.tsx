'use client';
import { Heading1, Heading2, Heading3, Heading4, Heading5, Heading6 } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { BlockControls, RichText, useBlockProps } from '../../editor/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { MenuRadioGroup, MenuRadioItem, ToolbarDropdownMenu } from '../../index.js';
import { TextAlignMenu } from '../paragraph/text-align-menu.js';
import { LEVELS, type HeadingAttributes, type HeadingLevel } from './save.js';

const icons = [Heading1, Heading2, Heading3, Heading4, Heading5, Heading6];

// translators: %d is a heading's level, from 1 to 6.
const titleOf = (level: number) => sprintf(__('Heading %d', 'quoin'), level);

export function HeadingEdit({ attributes, setAttributes, mergeBlocks }: BlockEditProps<HeadingAttributes>) {
  const { content, placeholder, level, levelOptions } = attributes;
  const blockProps = useBlockProps({ 'aria-label': titleOf(level) });
  return (
    <>
      <BlockControls group="block">
        <ToolbarDropdownMenu label={__('Change level', 'quoin')} icon={icons[level - 1]}>
          <MenuRadioGroup
            value={String(level)}
            onChange={(value) => setAttributes({ level: Number(value) as HeadingLevel })}
          >
            {LEVELS.filter((one) => one === level || (levelOptions?.includes(one) ?? true)).map((one) => (
              <MenuRadioItem key={one} value={String(one)} icon={icons[one - 1]}>
                {titleOf(one)}
              </MenuRadioItem>
            ))}
          </MenuRadioGroup>
        </ToolbarDropdownMenu>
        <TextAlignMenu attributes={attributes} setAttributes={setAttributes} />
      </BlockControls>
      <RichText
        {...blockProps}
        identifier="content"
        tagName={`h${level}`}
        placeholder={placeholder || __('Name this section…', 'quoin')}
        value={content}
        onChange={(html) => setAttributes({ content: html })}
        onMerge={mergeBlocks}
      />
    </>
  );
}
