import { isFocusLost } from '../../a11y/active-element.js';
import { liftToTopLayer } from '../popover/top-layer.js';

/**
 * Shows a dialog and leaves focus where it is, which a modal one cannot do. `makeModal` is called at the first key,
 * when focus enters it, or if focus is lost, so the page behind is never used. Returns a function that ends the wait.
 */
export function waitForUser(
  dialog: HTMLDialogElement,
  makeModal: (focused?: HTMLElement) => void,
): () => void {
  const page = dialog.ownerDocument;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function onKeyDown(event: KeyboardEvent) {
    event.stopPropagation();
    if (['Escape', 'Enter', ' '].includes(event.key)) event.preventDefault();
    makeModal();
    if (event.key === 'Escape') dialog.dispatchEvent(new Event('cancel', { cancelable: true }));
  }
  const onFocusIn = (event: FocusEvent) => makeModal(event.composedPath()[0] as HTMLElement);
  function onFocusOut() {
    clearTimeout(timer);
    timer = setTimeout(() => isFocusLost(page) && makeModal());
  }
  // Safari sends no event for a focused element that is removed.
  const removals = new MutationObserver(() => isFocusLost(page) && onFocusOut());

  // A dialog takes focus even as a popover, unless nothing in it can.
  dialog.inert = true;
  liftToTopLayer(dialog);
  dialog.inert = false;
  dialog.setAttribute('open', '');
  page.addEventListener('keydown', onKeyDown, true);
  page.addEventListener('focusout', onFocusOut, true);
  dialog.addEventListener('focusin', onFocusIn);
  removals.observe(dialog.getRootNode(), { subtree: true, childList: true });

  return () => {
    clearTimeout(timer);
    removals.disconnect();
    page.removeEventListener('keydown', onKeyDown, true);
    page.removeEventListener('focusout', onFocusOut, true);
    dialog.removeEventListener('focusin', onFocusIn);
    dialog.removeAttribute('popover');
    dialog.removeAttribute('open');
  };
}
