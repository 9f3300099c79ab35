'use client';
import { useRef, useState } from 'react';
import { useI18n } from '../i18n/use-i18n.js';
import { readAddress, type AddressKind } from './read-address.js';

/** The draft of an address. `fieldProps` are for its `TextControl`. */
export function useAddressField(initial: string, kind: AddressKind) {
  const i18n = useI18n();
  const [address, setAddress] = useState(initial);
  const [error, setError] = useState<string>();
  const ref = useRef<HTMLInputElement>(null);

  /** The address that was meant. If there is none, the field says why and takes focus. */
  function read(): string | undefined {
    const reading = readAddress(address, kind, initial, i18n);
    setError(reading.error);
    if (reading.error) ref.current?.focus();
    return reading.url;
  }

  function onChange(text: string) {
    setAddress(text);
    setError(undefined);
  }

  const typing = { dir: 'ltr', inputMode: 'url', autoCapitalize: 'none', autoComplete: 'off' } as const;
  return {
    address,
    read,
    fieldProps: { ...typing, spellCheck: false, ref, value: address, error, onChange },
  };
}
