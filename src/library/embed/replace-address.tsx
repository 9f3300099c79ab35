'use client';
import { __ } from '../../i18n/index.js';
import { Dropdown, ToolbarButton } from '../../index.js';
import { AddressForm } from './address-form.js';

export function ReplaceAddress({ url, onSubmit }: { url: string; onSubmit: (url: string) => void }) {
  return (
    <Dropdown
      renderToggle={({ onToggle }) => (
        <ToolbarButton onClick={onToggle}>{__('Replace', 'quoin')}</ToolbarButton>
      )}
      renderContent={({ onClose }) => (
        <AddressForm
          url={url}
          onSubmit={(address) => {
            onClose();
            onSubmit(address);
          }}
        />
      )}
    />
  );
}
