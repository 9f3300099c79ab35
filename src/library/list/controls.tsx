'use client';
import { List, ListOrdered } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { NumberSetting } from '../../editor/inspector/number-settings.js';
import { __ } from '../../i18n/index.js';
import { SelectControl, ToggleControl, ToolbarButton } from '../../index.js';
import type { ListAttributes } from './save.js';

const describeMarkers = () => [
  { value: 'decimal', label: __('Numbers (1, 2, 3)', 'quoin') },
  { value: 'upper-alpha', label: __('Capital letters (A, B, C)', 'quoin') },
  { value: 'lower-alpha', label: __('Small letters (a, b, c)', 'quoin') },
  { value: 'upper-roman', label: __('Capital Roman (I, II, III)', 'quoin') },
  { value: 'lower-roman', label: __('Small Roman (i, ii, iii)', 'quoin') },
];

export function Numbering({
  attributes: { type = 'decimal', start, reversed },
  setAttributes,
}: BlockEditProps<ListAttributes>) {
  const markers = describeMarkers();
  const isKnown = markers.some(({ value }) => value === type);
  return (
    <>
      <SelectControl
        label={__('Numbering', 'quoin')}
        options={isKnown ? markers : [...markers, { value: type, label: type }]}
        value={type}
        onChange={(next) => setAttributes({ type: next === 'decimal' ? undefined : next })}
      />
      <NumberSetting
        label={__('Start at', 'quoin')}
        requireStep
        value={start ?? null}
        onChange={(next) => setAttributes({ start: next ?? undefined })}
      />
      <ToggleControl
        label={__('Count down', 'quoin')}
        checked={Boolean(reversed)}
        onChange={(isOn) => setAttributes({ reversed: isOn || undefined })}
      />
    </>
  );
}

export function ListKind({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<ListAttributes>, 'attributes' | 'setAttributes'>) {
  const { ordered } = attributes;
  return (
    <>
      <ToolbarButton
        icon={List}
        label={__('Bulleted', 'quoin')}
        isPressed={!ordered}
        onClick={() =>
          setAttributes({ ordered: false, start: undefined, reversed: undefined, type: undefined })
        }
      />
      <ToolbarButton
        icon={ListOrdered}
        label={__('Numbered', 'quoin')}
        isPressed={ordered}
        onClick={() => setAttributes({ ordered: true })}
      />
    </>
  );
}
