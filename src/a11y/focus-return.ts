'use client';
import { useCallback, useRef, type RefCallback } from 'react';
import { deepActiveElement, hasFocusWithin, isFocusLost } from './active-element.js';
import { canFocus, findTabbable } from './focus-order.js';

/** The focused element, then its ancestors: where to look for a place for focus if the element itself goes. */
function rememberFocus(page: Document): HTMLElement[] {
  const focused = deepActiveElement(page);
  const frame = (focused as HTMLIFrameElement | null)?.contentDocument;
  if (frame) return rememberFocus(frame);
  const trail = [];
  if (focused !== page.body) for (let node = focused; node; node = node.parentElement) trail.push(node);
  return trail;
}

function restoreFocus(trail: HTMLElement[]): void {
  for (const element of trail) {
    const target = element.isConnected && (canFocus(element) ? element : findTabbable(element)[0]);
    if (target) return target.focus({ preventScroll: element === trail[0] });
  }
}

function isStranded(page: Document): boolean {
  // An iframe's document also reports its body when focus is merely elsewhere in the outer page.
  return isFocusLost(page) && (page.hasFocus() || isFocusLost(document));
}

// Elements that have focus, or that lost it to nothing. One that never had it has none to give back.
const holders = new WeakSet<EventTarget>();

function trackFocus({ type, currentTarget, relatedTarget }: FocusEvent) {
  if (!currentTarget) return;
  if (type === 'focusin') holders.add(currentTarget);
  else if (relatedTarget) holders.delete(currentTarget);
}

/**
 * Returns a ref. When its element is removed and focus would be lost, focus goes back to where it was before the
 * element appeared, or to the nearest control if that has gone too. `onFocusReturn` replaces that step.
 */
export function useFocusReturn(onFocusReturn?: () => void): RefCallback<HTMLElement> {
  const state = useRef({
    node: null as HTMLElement | null,
    trail: [] as HTMLElement[],
    onFocusReturn,
  }).current;
  state.onFocusReturn = onFocusReturn;
  // Read while rendering, since a child with autoFocus takes focus before any ref or effect runs.
  if (!state.node && typeof document !== 'undefined') state.trail = rememberFocus(document);

  return useCallback(
    (node) => {
      const { node: previous, trail } = state;
      state.node = node;
      if (node) {
        if (hasFocusWithin(node)) holders.add(node);
        node.addEventListener('focusin', trackFocus);
        node.addEventListener('focusout', trackFocus);
        const now = rememberFocus(node.ownerDocument);
        if (now.length > 0 && !now.includes(node)) state.trail = now;
      } else if (previous) {
        // React lets go of the ref before it removes the element, and under StrictMode without removing it.
        queueMicrotask(() => {
          if (previous.isConnected || !holders.has(previous) || !isStranded(previous.ownerDocument)) return;
          if (state.onFocusReturn) state.onFocusReturn();
          else restoreFocus(trail);
        });
      }
    },
    [state],
  );
}

/** For a press that closes a layer: if it lands on nothing that takes focus, `opener` has it once the press ends. */
export function returnFocusAfterPress(opener: HTMLElement): void {
  const page = opener.ownerDocument;
  const finish = () => {
    if (isFocusLost(page) && page.getSelection()?.isCollapsed !== false)
      opener.focus({ preventScroll: true });
  };
  page.addEventListener('click', finish, { once: true, capture: true });
}
