import { __ } from '../../i18n/index.js';
import { TextareaControl } from '../../index.js';

export function AltTextControl({ value, onChange }: { value: string; onChange: (alt: string) => void }) {
  return (
    <TextareaControl
      label={__('Alternative text', 'quoin')}
      help={__(
        'Say what the picture shows, for people who cannot see it. Leave it empty if it is only decoration.',
        'quoin',
      )}
      rows={3}
      value={value}
      onChange={onChange}
    />
  );
}
