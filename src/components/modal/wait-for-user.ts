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
  const onFocusOut = () => void (timer = setTimeout(() => isFocusLost(page) && makeModal()));

  // A dialog takes focus even as a popover, unless nothing in it can.
  dialog.inert = true;
  liftToTopLayer(dialog);
  dialog.inert = false;
  dialog.setAttribute('open', '');
  page.addEventListener('keydown', onKeyDown, true);
  page.addEventListener('focusout', onFocusOut, true);
  dialog.addEventListener('focusin', onFocusIn);

  return () => {
    clearTimeout(timer);
    page.removeEventListener('keydown', onKeyDown, true);
    page.removeEventListener('focusout', onFocusOut, true);
    dialog.removeEventListener('focusin', onFocusIn);
    dialog.removeAttribute('popover');
    dialog.removeAttribute('open');
  };
}
