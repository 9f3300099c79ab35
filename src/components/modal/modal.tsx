'use client';
import { forwardRef, useId, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { isStranded } from '../../a11y/active-element.js';
import { returnFocusTo } from '../../a11y/focus-return.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { BUTTON, markOpener, Trigger } from '../dropdown/trigger.js';
import { Dialog, type DialogOptions, type ModalName } from './dialog.js';

export interface ModalOptions extends Omit<DialogOptions, 'onToggle'> {
  /** A button that opens it, which is rendered in its place. */
  trigger?: ReactNode;
  /** Whether it is open, if you control that. */
  open?: boolean;
  /** Whether it starts open. Default: false with a `trigger`, else true. */
  defaultOpen?: boolean;
  /** Called with whether it is about to be open. */
  onToggle?: (willOpen: boolean) => void;
  /** Called when the user asks to close it. With no `trigger`, `open` or `defaultOpen`, unmount it to close it. */
  onRequestClose?: () => void;
  /** Whether following a link in it asks to close it, as suits navigation that outlasts a page. Default: false. */
  shouldCloseOnLink?: boolean;
}

export type ModalProps = ModalOptions & ModalName;

/** Whether a click leads this window elsewhere. A router prevents the default of those that it follows. */
function followsLink({ target, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  const link = (target as Element).closest<HTMLAnchorElement>(
    'a[href]:not([download], [aria-disabled=true])',
  );
  return Boolean(link && ['', '_self'].includes(link.target) && !(ctrlKey || metaKey || shiftKey || altKey));
}

/**
 * A dialog that covers the page. Focus moves into it, stays there, and goes back when it closes. The page behind
 * cannot be reached or scrolled. Give it a `trigger`, or `open`, or mount it for as long as it should show. For a
 * yes-or-no question, use `ConfirmDialog`.
 */
export const Modal = /* @__PURE__ */ forwardRef<HTMLDialogElement, ModalProps>(function Modal(
  { trigger, open, defaultOpen, onToggle, onRequestClose, shouldCloseOnLink, ...rest },
  ref,
) {
  const ownId = useId();
  const { id = ownId } = rest;
  const triggerRef = useRef<HTMLSpanElement>(null);
  const [isOpenItself, setOpenItself] = useState(defaultOpen ?? !trigger);
  const isOpen = open ?? isOpenItself;
  const isClosedByUnmounting = onRequestClose && !trigger && defaultOpen === undefined;

  function toggle(willOpen: boolean) {
    if (!isClosedByUnmounting) setOpenItself(willOpen);
    onToggle?.(willOpen);
    if (!willOpen) onRequestClose?.();
  }

  const wasOpen = useRef(isOpen);
  useClientLayoutEffect(() => {
    const hasClosed = wasOpen.current && !isOpen;
    wasOpen.current = isOpen;
    const button = triggerRef.current?.querySelector<HTMLElement>(BUTTON);
    if (!button) return;
    markOpener(button, isOpen, id);
    // One that was open from the start has no earlier place for focus.
    if (hasClosed) queueMicrotask(() => isStranded(button.ownerDocument) && returnFocusTo(button));
  }, [trigger, isOpen, id]);

  return (
    <>
      {trigger && (
        <Trigger ref={triggerRef} onPress={() => toggle(true)}>
          {trigger}
        </Trigger>
      )}
      {isOpen && (
        <Dialog
          {...rest}
          ref={ref}
          id={id}
          onRequestClose={() => toggle(false)}
          onClick={(event) => {
            rest.onClick?.(event);
            if (shouldCloseOnLink && followsLink(event)) toggle(false);
          }}
        />
      )}
    </>
  );
});
