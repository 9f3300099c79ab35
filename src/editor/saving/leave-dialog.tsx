'use client';
import { __ } from '../../i18n/index.js';
import { ConfirmDialog } from '../../index.js';

export function LeaveDialog({ onLeave, onStay }: { onLeave: () => void; onStay: () => void }) {
  return (
    <ConfirmDialog
      title={__('Leave the editor?', 'quoin')}
      confirmButtonText={__('Leave', 'quoin')}
      cancelButtonText={__('Keep editing', 'quoin')}
      isDestructive
      onConfirm={onLeave}
      onCancel={onStay}
    >
      {__('Changes that have not been saved may be lost.', 'quoin')}
    </ConfirmDialog>
  );
}
