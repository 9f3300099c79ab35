'use client';
import { useCallback, useRef, type RefCallback } from 'react';
import { deepActiveElement, hasFocusWithin, isFocusLost, isStranded } from './active-element.js';
import { focusNear, holdFocus, trailOf, type Trail } from './focus-trail.js';
import { ringAfterKey } from './ring-after-key.js';

function rememberFocus(page: Document): Trail {
  const focused = deepActiveElement(page);
  const frame = (focused as HTMLIFrameElement | null)?.contentDocument;
  if (frame) return rememberFocus(frame);
  return focused === page.body ? [] : trailOf(focused);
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
 * element appeared, or to the nearest control if that has gone too, or goes before focus has moved on.
 * `onFocusReturn` replaces that step.
 */
export function useFocusReturn(onFocusReturn?: () => void): RefCallback<HTMLElement> {
  const state = useRef({
    node: null as HTMLElement | null,
    trail: [] as Trail,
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
        if (now.length > 0 && !now.some(({ element }) => element === node)) state.trail = now;
      } else if (previous) {
        // React lets go of the ref before it removes the element, and under StrictMode without removing it.
        queueMicrotask(() => {
          if (previous.isConnected) return;
          const isLost = holders.has(previous) && isStranded(previous.ownerDocument);
          if (state.onFocusReturn) return isLost ? state.onFocusReturn() : undefined;
          if (isLost) focusNear(trail);
          // The owner may have put focus back itself.
          else if (trail[0]) holdFocus(trail[0].element);
        });
      }
    },
    [state],
  );
}

/** Focuses the button of a layer that is closing, whose action may go on to remove that button. */
export function returnFocusTo(opener: HTMLElement): void {
  opener.focus(ringAfterKey({ preventScroll: true }));
  holdFocus(opener);
}

/** For a press that closes a layer: if it lands on nothing that takes focus, `opener` has it once the press ends. */
export function returnFocusAfterPress(opener: HTMLElement): void {
  const page = opener.ownerDocument;
  // A swipe ends with no click.
  const ends = ['click', 'pointercancel'];
  function finish({ type }: Event) {
    for (const end of ends) page.removeEventListener(end, finish, true);
    if (type === 'click' && isFocusLost(page) && page.getSelection()?.isCollapsed !== false)
      returnFocusTo(opener);
  }
  for (const end of ends) page.addEventListener(end, finish, true);
}
