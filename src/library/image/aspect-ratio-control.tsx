import { __, sprintf } from '../../i18n/index.js';
import { SelectControl } from '../../index.js';

interface AspectRatioControlProps {
  value: string | undefined;
  /** Gets nothing for the picture's own shape. */
  onChange: (ratio: string | undefined) => void;
}

export function AspectRatioControl({ value = 'auto', onChange }: AspectRatioControlProps) {
  const shapes = new Map([
    ['auto', __('Original', 'quoin')],
    ['1', __('Square', 'quoin')],
  ]);
  for (const ratio of ['4/3', '3/2', '16/9'])
    // translators: %s is a ratio of width to height, such as 4:3.
    shapes.set(ratio, sprintf(__('Landscape, %s', 'quoin'), ratio.replace('/', ':')));
  for (const ratio of ['3/4', '2/3', '9/16'])
    // translators: %s is a ratio of width to height, such as 3:4.
    shapes.set(ratio, sprintf(__('Portrait, %s', 'quoin'), ratio.replace('/', ':')));
  if (!shapes.has(value)) shapes.set(value, __('Custom', 'quoin'));
  return (
    <SelectControl
      label={__('Aspect ratio', 'quoin')}
      options={[...shapes].map(([ratio, label]) => ({ value: ratio, label }))}
      value={value}
      onChange={(ratio) => onChange(ratio === 'auto' ? undefined : ratio)}
    />
  );
}
