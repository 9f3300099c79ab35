'use client';
import { useState } from 'react';
import { onEnter } from '../../a11y/on-enter.js';
import { __ } from '../../i18n/index.js';
import { Button, TextControl } from '../../index.js';
import { useAddressField } from '../../rich-text/use-address-field.js';
import { LinkPopover } from '../link-popover.js';
import type { SocialLinkAttributes } from './appearance.js';
import { getService } from './services.js';

interface LinkFormProps {
  link: SocialLinkAttributes;
  onChange: (link: SocialLinkAttributes) => void;
  onClose: () => void;
}

/** Sets a social link's address and label together. */
export function LinkForm({ link, onChange, onClose }: LinkFormProps) {
  const { address, read, fieldProps } = useAddressField(link.url ?? '', 'link');
  const [label, setLabel] = useState(link.label ?? '');

  function apply() {
    const url = address.trim() && read();
    if (url !== undefined) onChange({ url: url || undefined, label: label.trim() || undefined });
  }

  return (
    <LinkPopover label={__('Edit link', 'quoin')} onClose={onClose}>
      <TextControl {...fieldProps} label={__('Address', 'quoin')} onKeyDown={onEnter(apply)} />
      <TextControl
        label={__('Label', 'quoin')}
        help={__('It names the link for screen readers, even while labels are hidden.', 'quoin')}
        placeholder={getService(link.service).name}
        value={label}
        onChange={setLabel}
        onKeyDown={onEnter(apply)}
      />
      <div className="quoin-link-form__actions">
        <Button variant="primary" onClick={apply}>
          {__('Apply', 'quoin')}
        </Button>
      </div>
    </LinkPopover>
  );
}
