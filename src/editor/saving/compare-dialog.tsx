'use client';
import { __ } from '../../i18n/index.js';
import { Button, Modal, type NoticeAction } from '../../index.js';
import { Comparison, type ComparisonProps } from './comparison.js';

export interface CompareDialogProps extends ComparisonProps {
  actions: readonly NoticeAction[];
  onClose(): void;
}

/** Another version against the editor's own, to be read before one is chosen. */
export function CompareDialog({ actions, onClose, ...texts }: CompareDialogProps) {
  return (
    <Modal title={__('Compare versions', 'quoin')} size="large" focusOnMount onRequestClose={onClose}>
      <Comparison {...texts} />
      <div className="quoin-modal__actions">
        {actions.map((action) => (
          <Button
            key={action.label}
            variant={action.variant}
            onClick={(event) => {
              onClose();
              action.onClick?.(event);
            }}
          >
            {action.label}
          </Button>
        ))}
      </div>
    </Modal>
  );
}
