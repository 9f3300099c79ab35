'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { SelectControl } from '../../index.js';
import { changeStyle } from '../style-change.js';
import type { ButtonAttributes } from './appearance.js';
import { SHARES } from './width.js';

type ButtonSettingsProps = Pick<BlockEditProps<ButtonAttributes>, 'attributes' | 'setAttributes'>;

export function ButtonSettings({ attributes: { style }, setAttributes }: ButtonSettingsProps) {
  const width = String(style?.dimensions?.width || 'auto');
  const widths = new Map([['auto', __('Fit the text', 'quoin')]]);
  // translators: %d is a percentage.
  for (const share of SHARES) widths.set(`${share}%`, sprintf(__('%d%% of the row', 'quoin'), share));
  if (!widths.has(width)) widths.set(width, __('Custom', 'quoin'));

  function setWidth(next: string) {
    setAttributes({ style: changeStyle(style, 'dimensions', { width: next === 'auto' ? undefined : next }) });
  }

  return (
    <SelectControl
      label={__('Width', 'quoin')}
      options={[...widths].map(([value, label]) => ({ value, label }))}
      value={width}
      onChange={setWidth}
    />
  );
}
