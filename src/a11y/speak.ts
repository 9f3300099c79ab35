import { deepActiveElement } from './active-element.js';

/** `assertive` interrupts the screen reader; `polite` waits for a pause. */
export type Politeness = 'polite' | 'assertive';

/** Each message is also this event on the document, which is how `quoin/testing` hears it. Cancelled, it is not said. */
export const SPOKEN = 'quoin:speak';

export interface Spoken {
  message: string;
  politeness: Politeness;
}

// A screen reader ignores a live region that arrives with its text already in it.
const SETTLE_MS = 100;
// Old messages are cleared, so that nobody reading through the page comes upon them.
const LINGER_MS = 7000;

const waiting: Record<Politeness, Set<string>> = { polite: new Set(), assertive: new Set() };

/** A modal dialog silences everything outside it, so the regions go inside the one that has focus. */
function audibleParent(page: Document): Element {
  const focused = deepActiveElement(page);
  const frame = (focused as HTMLIFrameElement | null)?.contentDocument;
  const inFrame = frame?.body && audibleParent(frame);
  if (inFrame && inFrame !== frame.body) return inFrame;
  return focused?.closest('dialog[open], [aria-modal="true"]') ?? page.body;
}

function findRegion(parent: Element, politeness: Politeness) {
  return [...parent.children].find((child) => child.getAttribute('data-quoin-announcer') === politeness);
}

function addRegion(parent: Element, politeness: Politeness) {
  const region = parent.ownerDocument.createElement('div');
  region.dataset.quoinAnnouncer = politeness;
  region.setAttribute('aria-live', politeness);
  // Set from script, since the kit's stylesheet may be inside a shadow root and not reach the body.
  region.style.cssText =
    'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  parent.append(region);
}

function deliver(page: Document, politeness: Politeness) {
  const parent = audibleParent(page);
  const region = findRegion(parent, politeness);
  if (!region) {
    addRegion(parent, politeness);
    setTimeout(deliver, SETTLE_MS, page, politeness);
    return;
  }
  // New nodes each time: a screen reader says nothing when a node's text is set to what it already was.
  const lines = [...waiting[politeness]].map((message) => {
    const line = parent.ownerDocument.createElement('div');
    line.textContent = message;
    return line;
  });
  waiting[politeness].clear();
  region.replaceChildren(...lines);
  function clear() {
    lines.forEach((line) => line.remove());
    page.removeEventListener('focusin', clearUnderModal);
  }
  // When the modal closes, what it had silenced arrives again, and would be said as if it were new.
  function clearUnderModal() {
    const audible = audibleParent(page);
    if (audible.matches(':modal, [aria-modal="true"]') && !audible.contains(parent)) clear();
  }
  page.addEventListener('focusin', clearUnderModal);
  setTimeout(clear, LINGER_MS);
}

/** Has screen readers say a plain-text message, without moving focus. On a server it does nothing. */
export function speak(message: string, politeness: Politeness = 'polite'): void {
  if (typeof document === 'undefined' || !message.trim()) return;
  const view = document.defaultView;
  if (!view) return;
  const event = new view.CustomEvent<Spoken>(SPOKEN, { detail: { message, politeness }, cancelable: true });
  if (!document.dispatchEvent(event)) return;
  // Nobody listens to a simulated DOM. A copy of the text there would be found twice by a test, and outlast it.
  if (/jsdom|HappyDOM/.test(view.navigator.userAgent)) return;
  // The delay lets the action that is being announced close its dialog and move focus first.
  if (waiting[politeness].size === 0) setTimeout(deliver, 0, document, politeness);
  waiting[politeness].add(message);
}
