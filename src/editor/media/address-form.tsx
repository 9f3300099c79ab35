'use client';
import { onEnter } from '../../a11y/on-enter.js';
import { __ } from '../../i18n/index.js';
import { Button, TextControl } from '../../index.js';
import { useAddressField } from '../../rich-text/use-address-field.js';
import { describeBadAddress } from './bad-address.js';

/** Takes a file by its address. It is no `<form>`, as the editor may be inside one. */
export function AddressForm({ url = '', onApply }: { url?: string; onApply: (url: string) => void }) {
  const { address, refuse, fieldProps } = useAddressField(url.startsWith('data:') ? '' : url);

  function apply() {
    const wanted = address.trim();
    const problem = wanted ? describeBadAddress(wanted) : __('Enter the address of a file.', 'quoin');
    if (problem) refuse(problem);
    else onApply(wanted);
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
