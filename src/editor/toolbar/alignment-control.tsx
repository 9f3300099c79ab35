'use client';
import { TextAlignCenter, TextAlignEnd, TextAlignStart } from 'lucide-react';
import { __ } from '../../i18n/index.js';
import { MenuRadioGroup, MenuRadioItem, ToolbarDropdownMenu } from '../../index.js';

export type TextAlignment = 'left' | 'center' | 'right';

export interface AlignmentControlProps {
  /** `left`, `center` or `right`. Default: none. */
  value?: string;
  /** Choosing the alignment that is already set gives `undefined`. */
  onChange: (value: TextAlignment | undefined) => void;
  /** The button's name. Default: "Align text". */
  label?: string;
}

const icons = { left: TextAlignStart, center: TextAlignCenter, right: TextAlignEnd };

/** A menu of text alignments, for `BlockControls`. */
export function AlignmentControl({
  value,
  onChange,
  label = __('Align text', 'quoin'),
}: AlignmentControlProps) {
  const choices = [
    ['left', __('Align left', 'quoin')],
    ['center', __('Align centre', 'quoin')],
    ['right', __('Align right', 'quoin')],
  ] as const;
  const [current = 'left'] = choices.find(([name]) => name === value) ?? [];
  return (
    <ToolbarDropdownMenu label={label} icon={icons[current]}>
      <MenuRadioGroup
        value={value}
        onChange={(next) => onChange(next === value ? undefined : (next as TextAlignment))}
      >
        {choices.map(([name, title]) => (
          <MenuRadioItem key={name} value={name} icon={icons[name]}>
            {title}
          </MenuRadioItem>
        ))}
      </MenuRadioGroup>
    </ToolbarDropdownMenu>
  );
}
