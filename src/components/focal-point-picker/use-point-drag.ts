'use client';

import { useRef, useState, type PointerEvent, type RefObject } from 'react';
import { isSamePoint, pointAt, type FocalPoint } from './focal-point.js';

export interface DragCallbacks {
  /** Called with the point under the pointer when it is pressed. */
  onDragStart?: (value: FocalPoint, event: PointerEvent) => void;
  /** Called with each point that a drag passes, for a live preview. */
  onDrag?: (value: FocalPoint, event: PointerEvent) => void;
  /** Called when a drag ends, after any `onChange`, and also when it is cancelled. */
  onDragEnd?: () => void;
}

/** Follows one pointer over the picture, from its press to its release, when `onDrop` gets the point. */
export function usePointDrag(
  pictureRef: RefObject<HTMLElement | null>,
  resolve: (point: FocalPoint) => FocalPoint,
  onDrop: (point: FocalPoint) => void,
  { onDragStart, onDrag, onDragEnd }: DragCallbacks,
) {
  const [dragged, setDragged] = useState<FocalPoint>();
  // React may put off rendering a move, so the next event cannot rely on state.
  const drag = useRef<{ pointerId: number; point: FocalPoint }>(undefined);

  function end(point?: FocalPoint) {
    if (!drag.current) return;
    drag.current = undefined;
    setDragged(undefined);
    if (point) onDrop(point);
    onDragEnd?.();
  }

  const isOurs = (event: PointerEvent) => event.pointerId === drag.current?.pointerId;

  const handlers = {
    onPointerDown(event: PointerEvent<HTMLElement>) {
      const picture = pictureRef.current;
      if (!picture || drag.current || event.button !== 0 || event.defaultPrevented) return;
      // Otherwise the press goes on to select text and to move focus.
      event.preventDefault();
      const point = resolve(pointAt(event, picture));
      event.currentTarget.focus({ preventScroll: true });
      // A pointer that a test only simulates cannot be captured.
      if (event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { pointerId: event.pointerId, point };
      setDragged(point);
      onDragStart?.(point, event);
    },
    onPointerMove(event: PointerEvent) {
      if (!pictureRef.current || !drag.current || !isOurs(event)) return;
      const point = resolve(pointAt(event, pictureRef.current));
      if (isSamePoint(point, drag.current.point)) return;
      drag.current.point = point;
      setDragged(point);
      onDrag?.(point, event);
    },
    onPointerUp: (event: PointerEvent) => isOurs(event) && end(drag.current?.point),
    onPointerCancel: (event: PointerEvent) => isOurs(event) && end(),
    onLostPointerCapture: (event: PointerEvent) => isOurs(event) && end(),
  };

  return { dragged, handlers, cancel: () => end() };
}
