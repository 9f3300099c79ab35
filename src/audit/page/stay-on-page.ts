/**
 * The pass presses no link or submit button, but a page may navigate when an arrow changes a value. Returns how to let
 * go, since the next story's play function may submit a form.
 */
export function stayOnPage(): () => void {
  const refuse = (event: Event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const listeners = new AbortController();
  const { signal } = listeners;
  addEventListener('submit', refuse, { capture: true, signal });
  const { open } = window;
  window.open = () => null;
  const { navigation } = window as { navigation?: EventTarget };
  const refuseLeaving = (event: Event) => {
    if (!(event as Event & { destination: { sameDocument: boolean } }).destination.sameDocument)
      refuse(event);
  };
  navigation?.addEventListener('navigate', refuseLeaving, { signal });

  // Focus is measured as soon as it lands.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { scroll-behavior: auto !important }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    listeners.abort();
    window.open = open;
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== sheet);
  };
}
