'use client';
import { Upload } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { isSafeMediaUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import {
  Button,
  Dropdown,
  FormFileUpload,
  Icon,
  TextControl,
  ToolbarButton,
  type IconSource,
} from '../../index.js';
import { readPicture } from './read-picture.js';

interface PictureFormProps {
  /** The picture in use. */
  url?: string;
  onSelect: (url: string) => void;
  /** Why a file that came some other way could not be used. */
  fileError?: string;
  /** More buttons. */
  children?: ReactNode;
}

/** Takes a picture by its address or from a file. It is no `<form>`, as the editor may be inside one. */
function PictureForm({ url = '', onSelect, fileError, children }: PictureFormProps) {
  const [address, setAddress] = useState(url.startsWith('data:') ? '' : url);
  const [error, setError] = useState<string>();
  const latestOnSelect = useLatest(onSelect);

  function applyAddress() {
    const wanted = address.trim();
    if (!wanted) setError(__('Enter the address of a picture.', 'quoin'));
    else if (!isSafeMediaUrl(wanted))
      setError(__('This kind of address is not allowed. Use a web address.', 'quoin'));
    else onSelect(wanted);
  }

  function applyOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    applyAddress();
  }

  function applyFile(file: File | undefined) {
    if (!file) return;
    readPicture(file).then(
      (picture) => latestOnSelect.current(picture),
      ({ message }: Error) => setError(message),
    );
  }

  return (
    <div className="quoin-picture-form">
      <TextControl
        label={__('Picture address', 'quoin')}
        dir="ltr"
        inputMode="url"
        autoComplete="off"
        spellCheck={false}
        value={address}
        error={error ?? (address ? undefined : fileError)}
        onChange={(text) => {
          setAddress(text);
          setError(undefined);
        }}
        onKeyDown={applyOnEnter}
      />
      <div className="quoin-picture-form__actions">
        <Button variant="primary" onClick={applyAddress}>
          {__('Use address', 'quoin')}
        </Button>
        <FormFileUpload
          icon={Upload}
          accept="image/*"
          onChange={({ target }) => applyFile(target.files?.[0])}
          // Reading it fails with a message, which then stands where the form's other errors do.
          onRefuse={([file]) => applyFile(file)}
        />
        {children}
      </div>
    </div>
  );
}

/** What a block shows until it has a picture. */
export function PicturePlaceholder({
  icon,
  title,
  ...form
}: PictureFormProps & { icon: IconSource; title: string }) {
  return (
    <div className="quoin-ui quoin-picture-placeholder">
      <div className="quoin-picture-placeholder__title">
        <Icon icon={icon} />
        {title}
      </div>
      <PictureForm {...form} />
    </div>
  );
}

/** The toolbar button that sets or replaces a block's picture. */
export function ReplacePicture({ url, onSelect }: PictureFormProps) {
  return (
    <Dropdown
      renderToggle={({ onToggle }) => (
        <ToolbarButton onClick={onToggle}>
          {url ? __('Replace', 'quoin') : __('Add picture', 'quoin')}
        </ToolbarButton>
      )}
      renderContent={({ onClose }) => (
        <PictureForm
          url={url}
          onSelect={(picture) => {
            onClose();
            onSelect(picture);
          }}
        />
      )}
    />
  );
}
