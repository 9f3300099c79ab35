'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { useBlockProps } from '../../editor/index.js';
import { safeProps } from '../safe-props.js';
import { getSeparatorLook, type SeparatorAttributes } from './save.js';

/** It is a `div` here, as an `hr` can hold nothing to make it tall enough to click. */
export function SeparatorEdit({ attributes }: BlockEditProps<SeparatorAttributes>) {
  return (
    <div {...useBlockProps(safeProps(getSeparatorLook(attributes)))}>
      <span className="quoin-separator-target" />
    </div>
  );
}
