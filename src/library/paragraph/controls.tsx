'use client';
import { AlignmentControl } from '../../editor/index.js';
import { getTextAlign, textAlignChange, type TextAlignAttributes } from './text-align.js';

export interface TextAlignMenuProps {
  attributes: TextAlignAttributes;
  setAttributes: (attributes: TextAlignAttributes) => void;
}

export function TextAlignMenu({ attributes, setAttributes }: TextAlignMenuProps) {
  return (
    <AlignmentControl
      value={getTextAlign(attributes)}
      onChange={(value) => setAttributes(textAlignChange(attributes, value))}
    />
  );
}
