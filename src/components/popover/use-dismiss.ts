'use client';
import { useEffect, type RefObject } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { returnFocusAfterPress } from '../../a11y/focus-return.js';
import { useLatest } from '../../a11y/use-latest.js';
import type { Anchor } from './use-anchored.js';
import { useLeave } from './use-leave.js';

/** The button that opens a layer also closes it, so a press on that button is left to it. */
function findToggle(anchor: Anchor | null): HTMLElement | null {
  if (!anchor || !('matches' in anchor)) return null;
  return anchor.matches('button, [aria-expanded]')
    ? (anchor as HTMLElement)
    : anchor.querySelector('[aria-expanded=true]');
}

/**
 * Calls `onOutside`, or else `onClose`, when the user leaves a layer, and `onClose` on Escape while focus is outside it.
 * Returns props for the layer.
 */
export function useDismiss(
  ref: RefObject<HTMLElement | null>,
  anchor: Anchor | null,
  onClose: (() => void) | undefined,
  onOutside: ((event: Event) => void) | undefined,
) {
  const latest = useLatest(onClose);
  useEffect(() => {
    const layer = ref.current;
    if (!layer) return;
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
      if (!latest.current || hasFocusWithin(layer)) return;
      event.preventDefault();
      latest.current();
    };
    layer.ownerDocument.addEventListener('keydown', onKeyDown, true);
    return () => layer.ownerDocument.removeEventListener('keydown', onKeyDown, true);
  }, [ref, latest]);

  return useLeave({
    isOpen: Boolean(onOutside ?? onClose),
    parts: () => [ref.current, findToggle(anchor)],
    onLeave(event) {
      const toggle = findToggle(anchor);
      if (event.type === 'pointerdown' && toggle) returnFocusAfterPress(toggle);
      if (onOutside) onOutside(event);
      else onClose?.();
    },
  });
}
