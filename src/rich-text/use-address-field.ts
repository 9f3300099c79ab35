'use client';
import { useRef, useState } from 'react';

/** The draft of an address. `fieldProps` are for its `TextControl`, where `refuse` shows an error and puts focus. */
export function useAddressField(initial: string) {
  const [address, setAddress] = useState(initial);
  const [error, setError] = useState<string>();
  const ref = useRef<HTMLInputElement>(null);

  function refuse(message: string) {
    setError(message);
    ref.current?.focus();
  }

  function onChange(text: string) {
    setAddress(text);
    setError(undefined);
  }

  const typing = { dir: 'ltr', inputMode: 'url', autoCapitalize: 'none', autoComplete: 'off' } as const;
  return {
    address,
    refuse,
    fieldProps: { ...typing, spellCheck: false, ref, value: address, error, onChange },
  };
}
