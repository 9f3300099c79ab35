'use client';
import { useRef, useState, type KeyboardEvent } from 'react';
import { isWebUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Button, TextControl } from '../../index.js';
import { completeUrl } from '../../rich-text/links.js';

/** Takes the address to embed. It is no `<form>`, as the editor may be inside one. */
export function AddressForm({ url = '', onSubmit }: { url?: string; onSubmit: (url: string) => void }) {
  const [address, setAddress] = useState(url);
  const [error, setError] = useState<string>();
  const input = useRef<HTMLInputElement>(null);

  function submit() {
    const wanted = completeUrl(address.trim());
    if (isWebUrl(wanted)) return onSubmit(wanted);
    setError(__('Enter a web address, such as https://example.com/film.', 'quoin'));
    input.current?.focus();
  }

  function submitOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    submit();
  }

  return (
    <div className="quoin-embed-form">
      <TextControl
        ref={input}
        label={__('Address to embed', 'quoin')}
        dir="ltr"
        inputMode="url"
        autoCapitalize="none"
        autoComplete="off"
        spellCheck={false}
        value={address}
        error={error}
        onChange={(text) => {
          setAddress(text);
          setError(undefined);
        }}
        onKeyDown={submitOnEnter}
      />
      <Button variant="primary" onClick={submit}>
        {__('Embed', 'quoin')}
      </Button>
    </div>
  );
}
