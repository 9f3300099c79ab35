'use client';
import { useEffect, useRef, type DOMAttributes, type FocusEvent } from 'react';
import { hasFocusWithin } from './active-element.js';
import { useLatest } from './use-latest.js';

type Handlers = Required<Pick<DOMAttributes<Element>, 'onFocus' | 'onBlur' | 'onMouseDown'>>;

/**
 * Returns props for an element. `onFocusOutside` is called when focus leaves it for somewhere else on the page.
 * Its React portals count as inside, and switching to another window does not count as leaving.
 */
export function useFocusOutside(onFocusOutside: ((event: FocusEvent) => void) | undefined): Handlers {
  const latest = useLatest(onFocusOutside);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const isPressedInside = useRef(false);
  useEffect(() => () => clearTimeout(timer.current), []);

  return {
    onFocus: () => clearTimeout(timer.current),
    // A press on plain text, or in Safari on a button, moves focus to the body though the user has not left.
    onMouseDown() {
      isPressedInside.current = true;
      setTimeout(() => (isPressedInside.current = false));
    },
    onBlur(event) {
      const element = event.currentTarget;
      clearTimeout(timer.current);
      if (isPressedInside.current && !event.relatedTarget) return;
      // Only the focus event that follows can tell whether focus went into a portal.
      timer.current = setTimeout(() => hasFocusWithin(element) || latest.current?.(event));
    },
  };
}
