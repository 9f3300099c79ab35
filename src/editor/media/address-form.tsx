'use client';
import { onEnter } from '../../a11y/on-enter.js';
import { __ } from '../../i18n/index.js';
import { Button, TextControl } from '../../index.js';
import { useAddressField } from '../../rich-text/use-address-field.js';

/** Takes a file by its address. It is no `<form>`, as the editor may be inside one. */
export function AddressForm({ url = '', onApply }: { url?: string; onApply: (url: string) => void }) {
  const { read, fieldProps } = useAddressField(url.startsWith('data:') ? '' : url, 'file');

  function apply() {
    const wanted = read();
    if (wanted) onApply(wanted);
  }

  return (
    <div className="quoin-media-address">
      <TextControl {...fieldProps} label={__('Address', 'quoin')} onKeyDown={onEnter(apply)} />
      <Button variant="primary" onClick={apply}>
        {__('Apply', 'quoin')}
      </Button>
    </div>
  );
}
