'use client';
import { Heading1, Heading2, Heading3, Heading4, Heading5, Heading6 } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { MenuRadioGroup, MenuRadioItem, ToolbarDropdownMenu } from '../../index.js';
import { TextAlignMenu } from '../paragraph/controls.js';
import { LEVELS, type HeadingAttributes, type HeadingLevel } from './save.js';
import { titleOf } from './title.js';

const icons = [Heading1, Heading2, Heading3, Heading4, Heading5, Heading6];

export function HeadingControls({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<HeadingAttributes>, 'attributes' | 'setAttributes'>) {
  const { level, levelOptions } = attributes;
  return (
    <>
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
    </>
  );
}
