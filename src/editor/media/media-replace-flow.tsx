'use client';
import type { ReactNode } from 'react';
import { __ } from '../../i18n/index.js';
import { Dropdown, ToolbarButton } from '../../index.js';
import { AddressForm } from './address-form.js';
import { SourceButtons } from './source-buttons.js';
import { useMediaChoice, type MediaChoice } from './use-media-choice.js';

export type MediaReplaceFlowProps = MediaChoice & {
  /** The address of the file in use. */
  mediaURL?: string;
  /** The text of the button. Default: "Replace". */
  name?: string;
  /** More controls, at the end of the popover. */
  children?: ReactNode;
};

/** A button for `BlockControls` that sets or replaces a block's file. Render an `UploadStatus` in the block with it. */
export function MediaReplaceFlow({ mediaURL, name, children, ...choice }: MediaReplaceFlowProps) {
  const actions = useMediaChoice(choice);
  return (
    <Dropdown
      contentClassName="quoin-media-popover"
      renderToggle={({ onToggle }) => (
        <ToolbarButton onClick={onToggle}>{name ?? __('Replace', 'quoin')}</ToolbarButton>
      )}
      renderContent={({ onClose }) => (
        <div className="quoin-media-replace">
          <div className="quoin-media-replace__sources">
            <SourceButtons actions={actions} onLeave={onClose} />
          </div>
          <AddressForm
            url={mediaURL}
            onApply={(url) => {
              onClose();
              if (url !== mediaURL) actions.select([{ url }]);
            }}
          />
          {children}
        </div>
      )}
    />
  );
}
