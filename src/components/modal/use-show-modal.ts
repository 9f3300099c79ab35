'use client';
import { useEffect, useRef, useState, type RefCallback, type RefObject } from 'react';
import { activeElementNear, hasFocusWithin, isFocusLost } from '../../a11y/active-element.js';
import { findTabbable } from '../../a11y/focus-order.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';

export type ModalFocus = 'firstContentElement' | 'firstElement' | boolean;

interface Opener {
  /** For the dialog's heading, whose ref is set before any content's: so that can take focus and open layers. */
  headingRef: RefCallback<HTMLElement>;
  /** Opens it again if it is closed while mounted, and says whether it was. */
  reopen(): boolean;
}

function createOpener(): Opener {
  let heading: HTMLElement | null = null;

  function reopen() {
    const dialog = heading?.closest('dialog');
    if (!heading || !dialog?.isConnected || dialog.open) return false;
    // Otherwise the browser would focus the first field, and our moving on would count as a visit to it.
    heading.setAttribute('autofocus', '');
    // jsdom has no showModal.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    dialog.focus({ preventScroll: true });
    return true;
  }

  return {
    reopen,
    headingRef(node) {
      const dialog = heading?.closest('dialog');
      heading = node;
      if (node) reopen();
      // Suspense hides a dialog without removing it, which would leave the page inert behind nothing.
      else queueMicrotask(() => !heading && dialog?.isConnected && dialog.close?.());
    },
  };
}

/** Keeps a dialog open and modal for as long as its heading is mounted. */
export function useShowModal(): Opener {
  return useState(createOpener)[0];
}

function chooseFocus(dialog: HTMLElement, content: HTMLElement, wanted: ModalFocus): HTMLElement {
  const first = findTabbable(wanted === 'firstElement' ? dialog : content)[0];
  if (typeof wanted === 'boolean') return dialog;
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
    if (!dialog || !content || (hasFocusWithin(dialog) && activeElementNear(dialog) !== dialog)) return;
    chooseFocus(dialog, content, wanted).focus();
  }, [ref, contentRef, wanted]);

  useEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    const page = dialog.ownerDocument;
    const rescue = () => isFocusLost(page) && page.hasFocus() && dialog.focus();
    // After a pause, since whatever was removed may have a better place for focus.
    const changes = new MutationObserver(() => isFocusLost(page) && setTimeout(rescue));
    changes.observe(dialog, { subtree: true, childList: true });
    return () => changes.disconnect();
  }, [ref]);
}
