'use client';
import { onEnter } from '../../a11y/on-enter.js';
import { isWebUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Button, TextControl } from '../../index.js';
import { completeUrl } from '../../rich-text/links.js';
import { useAddressField } from '../../rich-text/use-address-field.js';

/** Takes the address to embed. It is no `<form>`, as the editor may be inside one. */
export function AddressForm({ url = '', onSubmit }: { url?: string; onSubmit: (url: string) => void }) {
  const { address, refuse, fieldProps } = useAddressField(url);

  function submit() {
    const wanted = completeUrl(address.trim());
    if (isWebUrl(wanted)) return onSubmit(wanted);
    refuse(__('Enter a web address, such as https://example.com/film.', 'quoin'));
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
