import { __ } from '../../i18n/index.js';
import { TextareaControl } from '../../index.js';

export interface AltTextControlProps {
  value: string;
  onChange: (alt: string) => void;
  help?: string;
}

export function AltTextControl({ value, onChange, help }: AltTextControlProps) {
  return (
    <TextareaControl
      label={__('Alternative text', 'quoin')}
      help={
        help ??
        __(
          'Say what the picture shows, for people who cannot see it. Leave it empty if it is only decoration.',
          'quoin',
        )
      }
      rows={3}
      value={value}
      onChange={onChange}
    />
  );
}
