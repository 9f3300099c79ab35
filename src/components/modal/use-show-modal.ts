'use client';
import { useEffect, useRef, useState, type RefCallback, type RefObject } from 'react';
import {
  activeElementNear,
  deepActiveElement,
  hasFocusWithin,
  isFocusLost,
} from '../../a11y/active-element.js';
import { findTabbable } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { speak } from '../../a11y/speak.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { waitForUser } from './wait-for-user.js';

export type ModalFocus = 'firstContentElement' | 'firstElement' | boolean;

interface Opener {
  /** For the dialog's heading, whose ref is set before any content's: so that can take focus and open layers. */
  headingRef: RefCallback<HTMLElement>;
  /** Opens it again if it is closed while mounted, and says whether it was. */
  reopen(): boolean;
}

function showModal(dialog: HTMLDialogElement, heading: HTMLElement, focused?: HTMLElement): void {
  // Otherwise the browser would focus the first field, and our moving on would count as a visit to it.
  const first = focused ?? heading;
  first.setAttribute('autofocus', '');
  // jsdom has no showModal.
  if (dialog.showModal) dialog.showModal();
  else dialog.setAttribute('open', '');
  first.removeAttribute('autofocus');
  (focused ?? dialog).focus(ringAfterKey({ preventScroll: true }));
}

function createOpener(leavesFocus: boolean): Opener {
  let heading: HTMLElement | null = null;
  let endWait: (() => void) | undefined;

  function stopWaiting() {
    endWait?.();
    endWait = undefined;
  }

  function reopen(mayWait = false) {
    const [shown, dialog] = [heading, heading?.closest('dialog')];
    if (!shown || !dialog?.isConnected || dialog.open) return false;
    const page = dialog.ownerDocument;
    // Under another modal, only a modal can be reached.
    if (!mayWait || isFocusLost(page) || deepActiveElement(page)?.closest('dialog')) showModal(dialog, shown);
    else {
      endWait = waitForUser(dialog, (focused) => {
        stopWaiting();
        showModal(dialog, shown, focused);
      });
      speak(shown.textContent || (dialog.getAttribute('aria-label') ?? ''));
    }
    return true;
  }

  return {
    reopen,
    headingRef(node) {
      const dialog = heading?.closest('dialog');
      heading = node;
      if (node) return void reopen(leavesFocus);
      stopWaiting();
      // Suspense hides a dialog without removing it, which would leave the page inert behind nothing.
      queueMicrotask(() => !heading && dialog?.isConnected && dialog.close?.());
    },
  };
}

/** Keeps a dialog open and modal for as long as its heading is mounted. With `leavesFocus`, the user acts first. */
export function useShowModal(leavesFocus: boolean): Opener {
  return useState(() => createOpener(leavesFocus))[0];
}

function chooseFocus(dialog: HTMLElement, content: HTMLElement, wanted: ModalFocus): HTMLElement {
  const first = findTabbable(wanted === 'firstElement' ? dialog : content)[0];
  if (wanted === true) return dialog;
  const isInView = first && first.getBoundingClientRect().top <= content.getBoundingClientRect().bottom;
  if (isInView) return first;
  if (content.scrollHeight <= content.clientHeight) return findTabbable(dialog)[0] ?? dialog;
  // Focus on a control below the fold would scroll the start of the text away.
  content.tabIndex = 0;
  return content;
}

/** Places focus as a modal opens, and catches it if the control that has it is removed. */
export function useModalFocus(
  ref: RefObject<HTMLElement | null>,
  contentRef: RefObject<HTMLElement | null>,
  focusOnMount: ModalFocus,
): void {
  const wanted = useRef(focusOnMount).current;
  useClientLayoutEffect(() => {
    const [dialog, content] = [ref.current, contentRef.current];
    if (!wanted || !dialog || !content) return;
    if (hasFocusWithin(dialog) && activeElementNear(dialog) !== dialog) return;
    chooseFocus(dialog, content, wanted).focus(ringAfterKey());
  }, [ref, contentRef, wanted]);

  useEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    const page = dialog.ownerDocument;
    const rescue = () => isFocusLost(page) && page.hasFocus() && dialog.focus(ringAfterKey());
    // After a pause, since whatever was removed may have a better place for focus.
    const changes = new MutationObserver(() => isFocusLost(page) && setTimeout(rescue));
    changes.observe(dialog, { subtree: true, childList: true });
    return () => changes.disconnect();
  }, [ref]);
}
