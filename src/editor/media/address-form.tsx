'use client';
import { useState, type KeyboardEvent } from 'react';
import { __ } from '../../i18n/index.js';
import { Button, TextControl } from '../../index.js';
import { describeBadAddress } from './uploads.js';

/** Takes a file by its address. It is no `<form>`, as the editor may be inside one. */
export function AddressForm({ url = '', onApply }: { url?: string; onApply: (url: string) => void }) {
  const [address, setAddress] = useState(url.startsWith('data:') ? '' : url);
  const [error, setError] = useState<string>();

  function apply() {
    const wanted = address.trim();
    const problem = wanted ? describeBadAddress(wanted) : __('Enter the address of a file.', 'quoin');
    if (problem) setError(problem);
    else onApply(wanted);
  }

  function applyOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    apply();
  }

  return (
    <div className="quoin-media-address">
      <TextControl
        label={__('Address', 'quoin')}
        dir="ltr"
        inputMode="url"
        autoComplete="off"
        spellCheck={false}
        value={address}
        error={error}
        onChange={(text) => {
          setAddress(text);
          setError(undefined);
        }}
        onKeyDown={applyOnEnter}
      />
      <Button variant="primary" onClick={apply}>
        {__('Apply', 'quoin')}
      </Button>
    </div>
  );
}
