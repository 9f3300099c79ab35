'use client';
import {
  AlignCenterHorizontal,
  AlignEndHorizontal,
  AlignStartHorizontal,
  StretchVertical,
} from 'lucide-react';
import { __ } from '../../i18n/index.js';
import { ToggleGroupControl, ToggleGroupControlOption } from '../../index.js';

interface VerticalAlignmentProps {
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

export function VerticalAlignment({ value = 'stretch', onChange }: VerticalAlignmentProps) {
  return (
    <ToggleGroupControl
      label={__('Vertical alignment', 'quoin')}
      isBlock
      value={value}
      onChange={(next) => onChange(next === 'stretch' ? undefined : next)}
    >
      <ToggleGroupControlOption value="stretch" icon={StretchVertical} label={__('Stretch', 'quoin')} />
      <ToggleGroupControlOption value="top" icon={AlignStartHorizontal} label={__('Top', 'quoin')} />
      <ToggleGroupControlOption value="center" icon={AlignCenterHorizontal} label={__('Middle', 'quoin')} />
      <ToggleGroupControlOption value="bottom" icon={AlignEndHorizontal} label={__('Bottom', 'quoin')} />
    </ToggleGroupControl>
  );
}
