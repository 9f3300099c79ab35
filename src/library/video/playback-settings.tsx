import { __, _x } from '../../i18n/index.js';
import { SelectControl, ToggleControl } from '../../index.js';

interface FieldProps<Value> {
  value: Value | undefined;
  onChange: (value: Value) => void;
}

export function AutoplayToggle({ value = false, onChange }: FieldProps<boolean>) {
  const warning = __(
    'Playing unasked disturbs many people, and drowns out a screen reader. It never happens in the editor.',
    'quoin',
  );
  return (
    <ToggleControl
      label={__('Autoplay', 'quoin')}
      help={value ? warning : undefined}
      checked={value}
      onChange={onChange}
    />
  );
}

/** With `canDefer`, the empty value leaves the choice to the browser. */
export function PreloadSelect({
  value = '',
  onChange,
  canDefer,
}: FieldProps<string> & { canDefer?: boolean }) {
  return (
    <SelectControl
      label={__('Load before playing', 'quoin')}
      value={value}
      options={[
        ...(canDefer ? [{ value: '', label: __('As the browser chooses', 'quoin') }] : []),
        { value: 'none', label: _x('Nothing', 'preload', 'quoin') },
        { value: 'metadata', label: __('Only its length and size', 'quoin') },
        { value: 'auto', label: __('The whole file', 'quoin') },
      ]}
      onChange={onChange}
    />
  );
}
