'use client';
import { useEffect, type RefObject } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { useLatest } from '../../a11y/use-latest.js';

// setTimeout runs a longer delay at once.
const LONGEST_MS = 2 ** 31 - 1;

/**
 * Calls `onTimeout` once the element has been left alone for `delay` milliseconds: with no pointer over it, no focus
 * in it, and its page showing. A change to `text` starts the wait again.
 */
export function useTimeout(
  ref: RefObject<HTMLElement | null>,
  delay: number,
  text: string | undefined,
  onTimeout: () => void,
): void {
  const latest = useLatest(onTimeout);
  useEffect(() => {
    const element = ref.current;
    if (!element || !(delay <= LONGEST_MS)) return;
    const page = element.ownerDocument;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isHovered = element.matches(':hover');

    const restart = (event?: Event) => {
      if (event?.type.startsWith('pointer')) isHovered = event.type === 'pointerenter';
      clearTimeout(timer);
      const hasFocus = event?.type !== 'focusout' && hasFocusWithin(element);
      if (!isHovered && !hasFocus && !page.hidden) timer = setTimeout(() => latest.current(), delay);
    };
    const types = ['pointerenter', 'pointerleave', 'focusin', 'focusout'];
    for (const type of types) element.addEventListener(type, restart);
    page.addEventListener('visibilitychange', restart);
    restart();

    return () => {
      clearTimeout(timer);
      for (const type of types) element.removeEventListener(type, restart);
      page.removeEventListener('visibilitychange', restart);
    };
  }, [ref, delay, text, latest]);
}
