'use client';
import { useEffect, useRef, type PointerEvent, type TouchEvent } from 'react';

const HOLD_MS = 500;
/** How far a resting finger may drift, in pixels. */
const DRIFT = 10;

/** Turns a long press into a `contextmenu` event, which iOS never sends. Android sends one too, and the first counts. */
export function useLongPress() {
  const state = useRef({
    timer: undefined as ReturnType<typeof setTimeout> | undefined,
    x: 0,
    y: 0,
    isDown: false,
    hasOpened: false,
  }).current;
  useEffect(() => () => clearTimeout(state.timer), [state]);

  function end() {
    clearTimeout(state.timer);
    state.isDown = false;
  }

  return {
    /** Call it before opening a menu. It gives false if the press that is under way has opened one already. */
    claim(): boolean {
      clearTimeout(state.timer);
      if (state.isDown && state.hasOpened) return false;
      state.hasOpened = state.isDown;
      return true;
    },
    handlers: {
      onPointerDown({ pointerType, isPrimary, target, clientX, clientY }: PointerEvent) {
        end();
        state.hasOpened = false;
        if (pointerType === 'mouse' || !isPrimary) return;
        Object.assign(state, { x: clientX, y: clientY, isDown: true });
        const init = { clientX, clientY, bubbles: true, cancelable: true, composed: true };
        state.timer = setTimeout(() => target.dispatchEvent(new MouseEvent('contextmenu', init)), HOLD_MS);
      },
      onPointerMove({ clientX, clientY }: PointerEvent) {
        if (Math.hypot(clientX - state.x, clientY - state.y) > DRIFT) clearTimeout(state.timer);
      },
      onPointerUp: end,
      onPointerCancel: end,
      // Lifting the finger would click what is under it: the row's link, or an item of the menu.
      onTouchEnd(event: TouchEvent) {
        if (state.hasOpened && event.cancelable) event.preventDefault();
      },
    },
  };
}
