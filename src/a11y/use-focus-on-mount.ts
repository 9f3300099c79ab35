'use client';
import { useCallback, useRef, type RefCallback } from 'react';
import { hasFocusWithin } from './active-element.js';
import { findTabbable } from './focus-order.js';
import { ringAfterKey } from './ring-after-key.js';
import { useLatest } from './use-latest.js';

/**
 * Returns a ref. When its element appears, focus goes to its first tab stop (`"firstElement"`), to the element itself
 * (`true`), or nowhere (`false`). Focus that is already inside, as from `autoFocus`, is left there.
 */
export function useFocusOnMount(
  focusOnMount: 'firstElement' | boolean = 'firstElement',
): RefCallback<HTMLElement> {
  const latest = useLatest(focusOnMount);
  // A merged ref is set again, to the same element, whenever one of its parts changes.
  const seen = useRef<HTMLElement | null>(null);
  return useCallback(
    (element) => {
      if (!element || element === seen.current) return;
      seen.current = element;
      if (!latest.current || hasFocusWithin(element)) return;
      const first = latest.current === 'firstElement' ? findTabbable(element)[0] : undefined;
      if (!first && element.tabIndex < 0) element.tabIndex = -1;
      // A floating layer has no place yet, and the page must not scroll to where it waits.
      (first ?? element).focus(ringAfterKey({ preventScroll: element.matches('.quoin-layer') }));
    },
    [latest],
  );
}
