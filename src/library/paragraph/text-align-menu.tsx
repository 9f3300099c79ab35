'use client';
import { TextAlignCenter, TextAlignEnd, TextAlignStart } from 'lucide-react';
import { __ } from '../../i18n/index.js';
import { MenuRadioGroup, MenuRadioItem, ToolbarDropdownMenu } from '../../index.js';
import { getTextAlign, textAlignChange, type TextAlign, type TextAlignAttributes } from './text-align.js';

interface TextAlignMenuProps {
  attributes: TextAlignAttributes;
  setAttributes: (attributes: TextAlignAttributes) => void;
}

const icons = { left: TextAlignStart, center: TextAlignCenter, right: TextAlignEnd };

/** Choosing the alignment that is already set clears it. */
export function TextAlignMenu({ attributes, setAttributes }: TextAlignMenuProps) {
  const current = getTextAlign(attributes);
  const choose = (value: string) =>
    setAttributes(textAlignChange(attributes, value === current ? undefined : (value as TextAlign)));
  return (
    <ToolbarDropdownMenu label={__('Align text', 'quoin')} icon={icons[current ?? 'left']}>
      <MenuRadioGroup value={current} onChange={choose}>
        <MenuRadioItem value="left" icon={icons.left}>
          {__('Align left', 'quoin')}
        </MenuRadioItem>
        <MenuRadioItem value="center" icon={icons.center}>
          {__('Align centre', 'quoin')}
        </MenuRadioItem>
        <MenuRadioItem value="right" icon={icons.right}>
          {__('Align right', 'quoin')}
        </MenuRadioItem>
      </MenuRadioGroup>
    </ToolbarDropdownMenu>
  );
}
