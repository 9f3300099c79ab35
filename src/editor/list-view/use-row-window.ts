'use client';
import { useState, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';

/** A list up to this long is rendered whole. */
const WHOLE = 60;
/** The window moves this many rows at a time. It is also as far as Page Up and Page Down go. */
const STRIDE = 10;

const span = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/**
 * The indexes of the rows to render: those in view, and all that one key can reach from the `active` row, since the
 * grid moves among the rows that are there. Rows are of one height, and the scroller's child is as high as them all.
 */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  active: number | undefined,
  pinned: readonly (number | undefined)[],
): number[] {
  // The list opens scrolled to the first pinned row, which is then at its foot.
  const [last, setLast] = useState(() => Math.max(3, Math.ceil((pinned[0] ?? 0) / STRIDE) + 1) * STRIDE);
  const [first, setFirst] = useState(last - 4 * STRIDE);

  useClientLayoutEffect(() => {
    const element = scroller.current;
    if (!element || count <= WHOLE) return;
    function measure() {
      const stride = (STRIDE * (element?.firstElementChild?.clientHeight ?? 0)) / count;
      if (!element || !stride) return;
      setFirst((Math.floor(element.scrollTop / stride) - 1) * STRIDE);
      setLast((Math.ceil((element.scrollTop + element.clientHeight) / stride) + 1) * STRIDE);
    }
    // A list that is about to be scrolled is measured once it has been.
    if (typeof ResizeObserver === 'undefined') measure();
    const resizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure);
    resizes?.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      resizes?.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, count]);

  if (count <= WHOLE) return span(0, count - 1);
  const near = active === undefined ? [] : span(active - STRIDE, active + STRIDE);
  return [...new Set([0, count - 1, ...span(first, last), ...near, ...pinned])]
    .filter((index): index is number => index !== undefined && index >= 0 && index < count)
    .sort((a, b) => a - b);
}
