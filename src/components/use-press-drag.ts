'use client';

import { useRef, type PointerEvent } from 'react';

/** Called with the pointer's place, as shares of the element's width and height from its top left corner. */
export type Follow = (x: number, y: number, event: PointerEvent) => void;

export function placeIn({ currentTarget, clientX, clientY }: PointerEvent): [x: number, y: number] {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return [(clientX - left) / (width || 1), (clientY - top) / (height || 1)];
}

/** Handlers that follow one pointer from its press on an element. `start` gives what follows it, or nothing to ignore it. */
export function usePressDrag(start: (event: PointerEvent<HTMLElement>) => Follow | undefined) {
  const drag = useRef<{ pointerId: number; follow: Follow }>(undefined);
  function end({ pointerId }: PointerEvent) {
    if (pointerId === drag.current?.pointerId) drag.current = undefined;
  }
  return {
    onPointerDown(event: PointerEvent<HTMLElement>) {
      if (drag.current || event.button !== 0 || event.defaultPrevented) return;
      const follow = start(event);
      if (!follow) return;
      // Otherwise the press goes on to select text and to move focus.
      event.preventDefault();
      // A pointer that a test only simulates cannot be captured.
      if (event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { pointerId: event.pointerId, follow };
      follow(...placeIn(event), event);
    },
    onPointerMove(event: PointerEvent) {
      if (event.pointerId === drag.current?.pointerId) drag.current?.follow(...placeIn(event), event);
    },
    onPointerUp: end,
    onPointerCancel: end,
    onLostPointerCapture: end,
  };
}
