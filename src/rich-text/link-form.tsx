'use client';
import { Unlink } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type SyntheticEvent } from 'react';
import { hasFocusWithin } from '../a11y/active-element.js';
import { Button } from '../components/button/button.js';
import { Popover } from '../components/popover/popover.js';
import { TextControl } from '../components/text-control/text-control.js';
import { isSafeUrl } from '../html/url.js';
import { __ } from '../i18n/translate.js';
import type { FieldController } from './field-controller.js';
import { completeUrl, linkAt } from './links.js';

const keepFromHost = (event: SyntheticEvent) => event.stopPropagation();

/** Adds, edits or removes the link at a field's selection. It is no `<form>`, as the field may be inside one. */
export function LinkForm({ field }: { field: FieldController }) {
  const [{ link, needsText, anchor }] = useState(() => {
    const link = linkAt(field.state);
    const anchor = {
      getBoundingClientRect: () => field.selectionRect(),
      contextElement: field.element ?? undefined,
    };
    return { link, needsText: !link && field.state.selection.empty, anchor };
  });
  const [url, setUrl] = useState(link?.url ?? '');
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const popover = useRef<HTMLDivElement>(null);
  const address = useRef<HTMLInputElement>(null);

  function refuse(message: string) {
    setError(message);
    address.current?.focus();
  }

  function apply() {
    const href = url === link?.url ? url : completeUrl(url.trim());
    if (!href) return refuse(__('Enter the address to link to.', 'quoin'));
    if (!isSafeUrl(href)) {
      return refuse(__('This kind of address is not allowed. Use a web, email or phone address.', 'quoin'));
    }
    field.closeLinkForm(true);
    field.setLink(href, text.trim() ? text : url.trim());
  }

  function remove() {
    field.closeLinkForm(true);
    field.removeLink();
  }

  function applyOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    // Otherwise Enter submits the host's form.
    event.preventDefault();
    apply();
  }

  return (
    <Popover
      ref={popover}
      anchor={anchor}
      label={link ? __('Edit link', 'quoin') : __('Add link', 'quoin')}
      className="quoin-link-form"
      onClose={() => field.closeLinkForm(popover.current !== null && hasFocusWithin(popover.current))}
      onChange={keepFromHost}
      onInput={keepFromHost}
    >
      <TextControl
        ref={address}
        label={__('Address', 'quoin')}
        value={url}
        error={error}
        dir="ltr"
        inputMode="url"
        autoCapitalize="none"
        autoComplete="off"
        spellCheck={false}
        onChange={(next) => {
          setUrl(next);
          setError(undefined);
        }}
        onKeyDown={applyOnEnter}
      />
      {needsText && (
        <TextControl
          label={__('Text', 'quoin')}
          value={text}
          autoComplete="off"
          onChange={setText}
          onKeyDown={applyOnEnter}
        />
      )}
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
    </Popover>
  );
}
