'use client';
import { Link } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import { __ } from '../../i18n/index.js';
import { Button, Placeholder, type IconSource } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import { useClientId, useEditor, useIsReadOnly } from '../context.js';
import { AddressForm, Dropdown } from '../deferred/parts.js';
import { getBlock } from '../state/tree.js';
import { SourceButtons } from './source-buttons.js';
import { UploadStatus, useUpload } from './upload-status.js';
import { useMediaChoice, type MediaChoice } from './use-media-choice.js';

export type MediaPlaceholderProps = MediaChoice & {
  /** An icon beside the title. Default: none. */
  icon?: IconSource;
  /** What belongs here, and what to do. */
  labels: { title: string; instructions?: string };
  /** More controls, after the buttons. */
  children?: ReactNode;
};

const UNGROUPED = { role: undefined, 'aria-labelledby': undefined, 'aria-describedby': undefined };

/**
 * What a block shows until it has its file. It takes one by upload, by drop, from the host's library or by address,
 * and shows its block's upload, whatever began that.
 */
export function MediaPlaceholder({ icon, labels, children, ...choice }: MediaPlaceholderProps) {
  const actions = useMediaChoice(choice);
  const upload = useUpload();
  const isReadOnly = useIsReadOnly();
  const [isOver, setIsOver] = useState(false);
  const isBusy = upload !== undefined && !upload.error;
  const isOpen = !isReadOnly && !isBusy;

  // The block is a group already, and a second one of its name would only be announced twice.
  const { registry, tree } = useEditor().state;
  const name = getBlock(tree, useClientId('MediaPlaceholder'))?.name ?? '';
  const isWholeBlock = labels.title === getBlockTitle(registry, name);

  function handleDrag(event: DragEvent) {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') actions.takeFiles([...event.dataTransfer.files]);
  }
  const dropProps = {
    'data-takes-files': '',
    'data-over': isOver ? '' : undefined,
    onDragOver: handleDrag,
    onDrop: handleDrag,
    onDragLeave: () => setIsOver(false),
  };

  return (
    <Placeholder
      className="quoin-media-placeholder"
      data-media=""
      icon={icon}
      label={labels.title}
      instructions={isOpen ? labels.instructions : undefined}
      {...(isWholeBlock && UNGROUPED)}
      {...(isOpen && dropProps)}
    >
      <UploadStatus />
      {isOpen && (
        <>
          <SourceButtons actions={actions} isPrimary />
          <Dropdown
            contentClassName="quoin-media-popover"
            renderToggle={({ onToggle }) => (
              <Button icon={Link} onClick={onToggle}>
                {__('From address', 'quoin')}
              </Button>
            )}
            renderContent={({ onClose }) => (
              <AddressForm
                onApply={(url) => {
                  onClose();
                  actions.select([{ url }]);
                }}
              />
            )}
          />
          {children}
        </>
      )}
    </Placeholder>
  );
}
