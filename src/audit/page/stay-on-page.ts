/** The pass presses no link or submit button, but a page may navigate when an arrow changes a value. */
export function stayOnPage(): void {
  const refuse = (event: Event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('submit', refuse, true);
  window.open = () => null;
  const { navigation } = window as { navigation?: EventTarget };
  navigation?.addEventListener('navigate', (event) => {
    if (!(event as Event & { destination: { sameDocument: boolean } }).destination.sameDocument)
      refuse(event);
  });

  // Focus is measured as soon as it lands.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { scroll-behavior: auto !important }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
