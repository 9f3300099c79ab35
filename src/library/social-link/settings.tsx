'use client';
import { __ } from '../../i18n/index.js';
import { SelectControl, TextControl } from '../../index.js';
import { getService, listServices } from './services.js';

export function ServiceControl({
  service,
  onChange,
}: {
  service: string;
  onChange: (service: string) => void;
}) {
  const options = listServices().map((value) => ({ value, label: getService(value).name }));
  if (!options.some(({ value }) => value === service)) options.push({ value: service, label: service });
  return (
    <SelectControl label={__('Service', 'quoin')} options={options} value={service} onChange={onChange} />
  );
}

export function RelationControl({ rel, onChange }: { rel?: string; onChange: (rel?: string) => void }) {
  return (
    <TextControl
      label={__('Link relation', 'quoin')}
      help={__('Such as “me”, which lets a profile confirm that this site is yours.', 'quoin')}
      value={rel ?? ''}
      onChange={(text) => onChange(text || undefined)}
    />
  );
}
