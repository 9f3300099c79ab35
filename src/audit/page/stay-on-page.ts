import { holdingIn } from '../hold-effects.js';
import { allRoots, focused } from './dom.js';
import { addUnrecordedListener } from './listeners.js';

/** An attempt to leave the page, which was refused. */
export interface Departure {
  /** Such as "opens a window". */
  what: string;
  form?: HTMLElement;
  /** The last few elements that had focus. */
  recent: HTMLElement[];
  /** The arrow key that was down. */
  arrow?: { key: string; on: HTMLElement };
}

/** Those since `stayOnPage` was last called. */
export const departures: Departure[] = [];

/**
 * The pass presses no link or submit button, but a page may navigate when an arrow changes a value. Returns how to let
 * go, since the next story's play function may submit a form.
 */
export function stayOnPage(): () => void {
  departures.length = 0;
  let recent: HTMLElement[] = [];
  let arrow: Departure['arrow'];
  const note = (what: string, form?: HTMLElement) => void departures.push({ what, form, recent, arrow });
  const refuse = (event: Event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  const listeners = new AbortController();
  const listen = (target: EventTarget, type: string, listener: (event: Event) => void) =>
    addUnrecordedListener.call(target, type, listener, { capture: true, signal: listeners.signal });
  const views = allRoots().flatMap((root) => (root as Document).defaultView ?? []);
  // The name `open` is left alone, since the page may have given it to something of its own.
  const holdings = views.flatMap((view) => holdingIn(view) ?? []);
  for (const holding of holdings) holding.onOpen = () => note('opens a window');
  for (const view of views) {
    listen(view, 'submit', (event) => {
      note('submits its form', event.target as HTMLElement);
      refuse(event);
    });
    listen(view, 'focus', (event) => {
      if (event.target !== view) recent = [...recent.slice(-3), event.composedPath()[0] as HTMLElement];
    });
    listen(view, 'keydown', (event) => {
      const [{ key }, on] = [event as KeyboardEvent, focused()];
      arrow = on && key?.startsWith('Arrow') ? { key, on } : undefined;
    });
    listen(view, 'keyup', () => (arrow = undefined));
    const { navigation } = view as { navigation?: EventTarget };
    if (!navigation) continue;
    listen(navigation, 'navigate', (event) => {
      if ((event as Event & { destination: { sameDocument: boolean } }).destination.sameDocument) return;
      // A preview may load afresh when a field outside it changes.
      if (view !== window && focused()?.ownerDocument !== view.document) return;
      note('loads another page');
      refuse(event);
    });
  }

  // Focus is measured as soon as it lands.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { scroll-behavior: auto !important }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    listeners.abort();
    for (const holding of holdings) delete holding.onOpen;
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== sheet);
  };
}
