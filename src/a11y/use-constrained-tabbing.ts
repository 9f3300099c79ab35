'use client';
import { useCallback, useRef, type RefCallback } from 'react';
import { constrainTab } from './constrain-tab.js';

/** Returns a ref. Tab and Shift+Tab cycle inside its element, so give people another way out, such as Escape. */
export function useConstrainedTabbing(): RefCallback<HTMLElement> {
  const stop = useRef<() => void>(undefined);
  return useCallback((element) => {
    stop.current?.();
    if (!element) return;
    // At the root, the key has passed React's handlers, so a widget inside has had the first say.
    const root = element.getRootNode();
    const listener = (event: Event) => constrainTab(event as KeyboardEvent, element);
    root.addEventListener('keydown', listener);
    stop.current = () => root.removeEventListener('keydown', listener);
  }, []);
}
