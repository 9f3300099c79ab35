'use client';
import { __ } from '../../i18n/index.js';
import { SelectControl } from '../../index.js';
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
