'use client';
import { Unlink } from 'lucide-react';
import { useState } from 'react';
import { onEnter } from '../../a11y/on-enter.js';
import { __ } from '../../i18n/index.js';
import { Button, CheckboxControl, TextControl } from '../../index.js';
import { useAddressField } from '../../rich-text/use-address-field.js';
import { LinkPopover } from '../link-popover.js';
import { changeLink, opensInNewTab } from './change-link.js';
import { NO_LINK, type ButtonLink } from './link.js';

export interface LinkFormProps {
  link: ButtonLink;
  /** The address of the block's own file, which is then offered. */
  fileUrl?: string;
  onChange: (link: ButtonLink) => void;
  onClose: () => void;
}

/** Sets or removes a block's link. */
export function LinkForm({ link, fileUrl, onChange, onClose }: LinkFormProps) {
  const { read, fieldProps } = useAddressField(link.url ?? '', 'link');
  const [isNewTab, setIsNewTab] = useState(opensInNewTab(link));

  function apply() {
    const url = read();
    if (url) onChange(changeLink(link, url, isNewTab));
  }

  return (
    <LinkPopover label={link.url ? __('Edit link', 'quoin') : __('Add link', 'quoin')} onClose={onClose}>
      <TextControl {...fieldProps} label={__('Address', 'quoin')} onKeyDown={onEnter(apply)} />
      <CheckboxControl
        label={__('Open in a new tab', 'quoin')}
        checked={isNewTab}
        onChange={setIsNewTab}
        onKeyDown={onEnter(apply)}
      />
      <div className="quoin-link-form__actions">
        <Button variant="primary" onClick={apply}>
          {__('Apply', 'quoin')}
        </Button>
        {fileUrl && fileUrl !== link.url && (
          <Button onClick={() => onChange(changeLink(link, fileUrl, isNewTab))}>
            {__('Link to the file', 'quoin')}
          </Button>
        )}
        {link.url && (
          <Button variant="tertiary" icon={Unlink} onClick={() => onChange(NO_LINK)}>
            {__('Remove link', 'quoin')}
          </Button>
        )}
      </div>
    </LinkPopover>
  );
}
