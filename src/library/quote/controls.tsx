'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { AlignmentControl } from '../../editor/index.js';
import { isTextAlign } from '../paragraph/text-align.js';
import type { QuoteAttributes } from './save.js';

export function QuoteAlignment({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<QuoteAttributes>, 'attributes' | 'setAttributes'>) {
  const { textAlign } = attributes;
  return (
    <AlignmentControl
      value={[textAlign].find(isTextAlign)}
      onChange={(next) => setAttributes({ textAlign: next })}
    />
  );
}
