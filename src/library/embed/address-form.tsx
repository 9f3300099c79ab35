'use client';
import { onEnter } from '../../a11y/on-enter.js';
import { __ } from '../../i18n/index.js';
import { Button, TextControl } from '../../index.js';
import { useAddressField } from '../../rich-text/use-address-field.js';

/** Takes the address to embed. It is no `<form>`, as the editor may be inside one. */
export function AddressForm({ url = '', onSubmit }: { url?: string; onSubmit: (url: string) => void }) {
  const { read, fieldProps } = useAddressField(url, 'page');

  function submit() {
    const wanted = read();
    if (wanted) onSubmit(wanted);
  }

  return (
    <div className="quoin-embed-form">
      <TextControl {...fieldProps} label={__('Address to embed', 'quoin')} onKeyDown={onEnter(submit)} />
      <Button variant="primary" onClick={submit}>
        {__('Embed', 'quoin')}
      </Button>
    </div>
  );
}
