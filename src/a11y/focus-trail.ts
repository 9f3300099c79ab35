import { activeElementNear, hasFocusWithin, isStranded } from './active-element.js';
import { canFocus, findTabbable } from './focus-order.js';
import { ringAfterKey } from './ring-after-key.js';

/** An element, then its ancestors, each with its neighbours: where to look for a place for focus once it has gone. */
export type Trail = { element: HTMLElement; next: Element | null; previous: Element | null }[];

const parentOf = (node: Element) =>
  node.parentElement ?? ((node.parentNode as ShadowRoot | null)?.host as HTMLElement | undefined);

export function trailOf(start: HTMLElement | null | undefined): Trail {
  const trail = [];
  for (let element = start; element; element = parentOf(element))
    trail.push({ element, next: element.nextElementSibling, previous: element.previousElementSibling });
  return trail;
}

const stopIn = (element: Element | null) =>
  element?.isConnected
    ? canFocus(element)
      ? (element as HTMLElement)
      : findTabbable(element)[0]
    : undefined;

/** With no control left on the page, focus rests on what was round the element that had it. */
export function restFocusIn(ancestors: HTMLElement[]): void {
  const holder = ancestors.find(
    (element) => element.isConnected && !element.contains(element.ownerDocument.body),
  );
  if (holder && !holder.hasAttribute('tabindex')) {
    holder.tabIndex = -1;
    // A moment later, or `holdFocus` would take focus that the user has put away for focus that was lost.
    const restore = () =>
      setTimeout(() => (activeElementNear(holder) === holder ? wait() : holder.removeAttribute('tabindex')));
    const wait = (): void => holder.addEventListener('blur', restore, { once: true });
    wait();
  }
  holder?.focus(ringAfterKey());
}

/** Focuses the start of a trail or else the nearest control, such as one in the row after a row that was deleted. */
export function focusNear(trail: Trail): void {
  const ancestors = trail.slice(1).map(({ element }) => element);
  for (const [depth, { element, next, previous }] of trail.entries()) {
    const target = stopIn(element) ?? stopIn(next) ?? stopIn(previous);
    if (!target) continue;
    target.focus(ringAfterKey({ preventScroll: depth === 0 && target === element }));
    return holdFocus(target);
  }
  restFocusIn(ancestors);
}

const held = new WeakSet<Element>();

/**
 * Hands focus on if an element is removed, hidden or disabled before focus has left it. That is the fate of an opener
 * whose dialog deletes its row, whenever the server replies.
 */
export function holdFocus(element: HTMLElement): void {
  if (held.has(element) || !hasFocusWithin(element)) return;
  held.add(element);
  const page = element.ownerDocument;
  let trail = trailOf(element);

  function check() {
    if (!held.has(element)) return;
    // It runs at every change to the page, and so asks for styles only once focus has gone.
    const isOff =
      !element.isConnected || element.matches(':disabled, [hidden], [hidden] *, [inert], [inert] *');
    const hasFocus = hasFocusWithin(element);
    if (hasFocus && !isOff) return void (trail = trailOf(element));
    held.delete(element);
    changes.disconnect();
    element.removeEventListener('focusout', checkSoon);
    if ((isOff || !canFocus(element)) && (hasFocus || isStranded(page))) focusNear(trail);
  }

  // Chromium sends this before it removes the element.
  const checkSoon = () => queueMicrotask(check);
  const changes = new MutationObserver(check);
  for (const root of new Set(trail.map((step) => step.element.getRootNode())))
    changes.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'hidden', 'inert'],
    });
  element.addEventListener('focusout', checkSoon);
}
