'use client';
import { useEffect, useRef, type RefObject, type SyntheticEvent } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { returnFocusAfterPress } from '../../a11y/focus-return.js';
import { useLatest } from '../../a11y/use-latest.js';
import type { Anchor } from './use-anchored.js';

/** The button that opens a layer also closes it, so a press on that button is left to it. */
function findToggle(anchor: Anchor | null): HTMLElement | null {
  if (!anchor || !('matches' in anchor)) return null;
  return anchor.matches('button, [aria-expanded]')
    ? (anchor as HTMLElement)
    : anchor.querySelector('[aria-expanded=true]');
}

/**
 * Calls `onClose` on a press or focus outside a layer, and on Escape while focus is outside it. Returns a capturing
 * handler for the layer, by which events from its React portals count as inside.
 */
export function useDismiss(
  ref: RefObject<HTMLElement | null>,
  anchor: Anchor | null,
  onClose: (() => void) | undefined,
): (event: SyntheticEvent) => void {
  const latest = useLatest({ anchor, onClose });
  const inside = useRef<Event | null>(null);

  useEffect(() => {
    const layer = ref.current;
    if (!layer) return;

    function onInteraction(event: Event) {
      const { anchor, onClose } = latest.current;
      const path = event.composedPath();
      const toggle = findToggle(anchor);
      if (!onClose || event === inside.current || path.some((node) => node === layer || node === toggle))
        return;
      // A shadow root and its document both hear the event.
      inside.current = event;
      if (event.type === 'pointerdown' && toggle) returnFocusAfterPress(toggle);
      onClose();
    }

    function onKeyDown(event: KeyboardEvent) {
      const { onClose } = latest.current;
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing || !onClose) return;
      if (!layer || hasFocusWithin(layer)) return;
      event.preventDefault();
      onClose();
    }

    const page = layer.ownerDocument;
    // Focus that moves within a shadow root is not reported outside it.
    const root = layer.getRootNode();
    page.addEventListener('pointerdown', onInteraction);
    page.addEventListener('focusin', onInteraction);
    root.addEventListener('focusin', onInteraction);
    page.addEventListener('keydown', onKeyDown, true);
    return () => {
      page.removeEventListener('pointerdown', onInteraction);
      page.removeEventListener('focusin', onInteraction);
      root.removeEventListener('focusin', onInteraction);
      page.removeEventListener('keydown', onKeyDown, true);
    };
  }, [ref, latest]);

  return (event) => {
    inside.current = event.nativeEvent;
  };
}
