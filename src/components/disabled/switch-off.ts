import { findCandidates } from '../../a11y/focus-order.js';
import { keyOf } from '../../a11y/key-of.js';

// A fieldset turns off form controls, and the kit's own follow it. This is for the rest: links, editable elements,
// players, frames and other people's widgets. `inert` would do it all, but would hide the text from screen readers.

const EVENTS = [
  'click',
  'auxclick',
  'dblclick',
  'contextmenu',
  'pointerdown',
  'mousedown',
  'touchstart',
  'keydown',
  'beforeinput',
  'dragstart',
  'drop',
];

/** What takes focus only so that it can be read or scrolled. */
const FOR_READING = 'dialog, [role=dialog], [role=region], [role=group], [role=tabpanel]';

function stop(event: Event): void {
  const key = keyOf(event as KeyboardEvent);
  // A layer round it, or in it, must still be able to close and to hold focus.
  if (key === 'Escape' || key === 'Tab' || (event.target as Element).matches('dialog')) return;
  event.stopPropagation();
  // Other defaults only select text or scroll.
  if (/click|drop|input/.test(event.type)) event.preventDefault();
}

/** How each container that is off goes over its content again. One inside another finds that work already done. */
const reviews = /* @__PURE__ */ new Set<() => void>();

/** Keeps everything in `container` from being used, until the returned function is called. */
export function switchOff(container: HTMLElement): () => void {
  const originals = new Map<Element, Map<string, string | null>>();

  function override(element: Element, name: string, value: string) {
    const before = element.getAttribute(name);
    if (before === value) return;
    originals.set(element, (originals.get(element) ?? new Map<string, string | null>()).set(name, before));
    element.setAttribute(name, value);
  }

  /** An attribute that its owner has set since is theirs again, and is not put back. */
  function yieldTo(records: MutationRecord[]) {
    for (const { target, attributeName } of records)
      if (attributeName) originals.get(target as Element)?.delete(attributeName);
  }

  function apply() {
    yieldTo(changes.takeRecords());
    for (const element of originals.keys()) if (!element.isConnected) originals.delete(element);
    for (const element of container.querySelectorAll('iframe, object, embed, :is(audio, video)[controls]'))
      override(element, 'inert', '');
    for (const element of findCandidates(container, true)) {
      if (element.matches(FOR_READING)) continue;
      if (element.hasAttribute('contenteditable')) override(element, 'contenteditable', 'false');
      override(element, 'tabindex', '-1');
      override(element, 'aria-disabled', 'true');
    }
    changes.takeRecords();
  }

  // A change of tabindex is let be: a widget that watches its own would answer each of ours, for ever.
  const changes = new MutationObserver((records) => {
    yieldTo(records);
    if (records.some(({ attributeName }) => !attributeName || /href|contenteditable/.test(attributeName)))
      apply();
  });
  changes.observe(container, {
    subtree: true,
    childList: true,
    attributeFilter: ['href', 'inert', 'contenteditable', 'tabindex', 'aria-disabled'],
  });
  apply();
  reviews.add(apply);
  for (const type of EVENTS) container.addEventListener(type, stop, { capture: true, passive: false });

  return () => {
    for (const type of EVENTS) container.removeEventListener(type, stop, true);
    yieldTo(changes.takeRecords());
    changes.disconnect();
    for (const [element, attributes] of originals) {
      for (const [name, value] of attributes) {
        if (value === null) element.removeAttribute(name);
        else element.setAttribute(name, value);
      }
    }
    reviews.delete(apply);
    for (const review of reviews) review();
  };
}
