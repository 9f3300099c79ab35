'use client';
import { Unlink } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../components/button/button.js';
import { CheckboxControl } from '../components/checkbox-control/checkbox-control.js';
import { TextControl } from '../components/text-control/text-control.js';
import { useI18n } from '../i18n/use-i18n.js';
import type { FieldController } from './field-controller.js';
import { FieldPopover } from './field-popover.js';
import { linkAt, opensInNewTab } from './links.js';
import { useAddressField } from './use-address-field.js';

/** Adds, edits or removes the link at a field's selection. */
export function LinkForm({ field }: { field: FieldController }) {
  const { __ } = useI18n();
  const [{ link, needsText }] = useState(() => {
    const link = linkAt(field.state);
    return { link, needsText: !link && field.state.selection.empty };
  });
  const { address, read, fieldProps } = useAddressField(link?.url ?? '', 'link');
  const [text, setText] = useState('');
  const [isNewTab, setNewTab] = useState(link ? opensInNewTab(link.mark) : false);

  function apply() {
    const href = read();
    if (!href) return;
    field.closeForm(true);
    field.setLink(href, text.trim() ? text : address.trim(), isNewTab);
  }

  function remove() {
    field.closeForm(true);
    field.removeLink();
  }

  return (
    <FieldPopover
      field={field}
      label={link ? __('Edit link', 'quoin') : __('Add link', 'quoin')}
      onApply={apply}
    >
      <TextControl {...fieldProps} label={__('Address', 'quoin')} />
      {needsText && (
        <TextControl label={__('Text', 'quoin')} value={text} autoComplete="off" onChange={setText} />
      )}
      <CheckboxControl label={__('Open in a new tab', 'quoin')} checked={isNewTab} onChange={setNewTab} />
      <div className="quoin-link-form__actions">
        <Button variant="primary" onClick={apply}>
          {__('Apply', 'quoin')}
        </Button>
        {link && (
          <Button variant="tertiary" icon={<Unlink />} onClick={remove}>
            {__('Remove link', 'quoin')}
          </Button>
        )}
      </div>
    </FieldPopover>
  );
}
