'use client';
import { forwardRef, useId, type ReactNode } from 'react';
import { useI18n } from '../../i18n/use-i18n.js';
import { Button } from '../button/button.js';
import { classNames } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';
import { Modal, type ModalOptions } from './modal.js';

export interface ConfirmDialogProps extends Omit<
  ModalOptions,
  | 'onRequestClose'
  | 'onCancel'
  | 'role'
  | 'focusOnMount'
  | 'trigger'
  | 'open'
  | 'defaultOpen'
  | 'onToggle'
  | 'footer'
  | 'shouldCloseOnLink'
> {
  /** The question, which is its heading and name. */
  title: string;
  /** What will happen. Screen readers say it as the dialog opens. */
  children: ReactNode;
  /** Called when the user agrees. */
  onConfirm: () => void;
  /** Called on the cancel button, Escape and a click on the backdrop. */
  onCancel: () => void;
  /** Whether it shows, for an owner that keeps it mounted. Default: true. */
  isOpen?: boolean;
  /** The text of the button that agrees. A verb, such as "Delete", is clearest. Default: "OK". */
  confirmButtonText?: string;
  /** The text of the button that declines. Default: "Cancel". */
  cancelButtonText?: string;
  /** Marks an action that destroys something, and starts focus on the cancel button. Default: false. */
  isDestructive?: boolean;
  /** Shows that the action is under way, and ignores both answers meanwhile. Default: false. */
  isBusy?: boolean;
}

/** Asks a yes-or-no question before an action. It stays open until its owner unmounts it or turns `isOpen` off. */
export const ConfirmDialog = /* @__PURE__ */ forwardRef<HTMLDialogElement, ConfirmDialogProps>(
  function ConfirmDialog(
    {
      onConfirm,
      onCancel,
      isOpen = true,
      confirmButtonText,
      cancelButtonText,
      isDestructive = false,
      isBusy,
      children,
      ...rest
    },
    ref,
  ) {
    const { __ } = useI18n();
    const messageId = useId();
    if (!isOpen) return null;
    const cancel = () => isBusy || onCancel();
    return (
      <Modal
        size="small"
        isDismissible={false}
        {...rest}
        ref={ref}
        role="alertdialog"
        aria-describedby={classNames(messageId, rest['aria-describedby'])}
        onRequestClose={cancel}
      >
        <div id={messageId}>{wrapMixedText(children)}</div>
        <div className="quoin-modal__actions">
          {/* eslint-disable jsx-a11y/no-autofocus -- A dialog has to put focus somewhere. */}
          <Button autoFocus={isDestructive} disabled={isBusy} onClick={cancel}>
            {cancelButtonText ?? __('Cancel', 'quoin')}
          </Button>
          <Button
            autoFocus={!isDestructive}
            variant="primary"
            isDestructive={isDestructive}
            isBusy={isBusy}
            onClick={() => onConfirm()}
          >
            {confirmButtonText ?? __('OK', 'quoin')}
          </Button>
          {/* eslint-enable jsx-a11y/no-autofocus */}
        </div>
      </Modal>
    );
  },
);
