'use client';

import { useRef, useState, type KeyboardEvent, type PointerEvent, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { speak } from '../../a11y/speak.js';
import { useLatest } from '../../a11y/use-latest.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import {
  directionOf,
  grow,
  measure,
  outwards,
  type Handle,
  type ResizeDirection,
  type Size,
} from './geometry.js';

type ResizeEvent = PointerEvent | KeyboardEvent;
type ResizeCallback = (
  event: ResizeEvent,
  direction: ResizeDirection,
  element: HTMLElement,
  delta: Size,
) => void;

export interface ResizeOptions {
  /** Keeps the box's proportions, or with a number that ratio of width to height. Default: `false`. */
  lockAspectRatio?: boolean | number;
  /** How many pixels an arrow key moves a handle. Default: 10. */
  step?: number;
  /** Called as a drag or a key press starts. */
  onResizeStart?: (event: ResizeEvent, direction: ResizeDirection, element: HTMLElement) => void;
  /** Called at each new size, with the change since the start. */
  onResize?: ResizeCallback;
  /** Called as a drag or a key press ends, with the whole change, which is nothing if it was cancelled. */
  onResizeStop?: ResizeCallback;
}

/** Resizes a box by its handles. `live` is the size while a gesture lasts; `onCommit` gets the axes that it set. */
export function useResize(
  boxRef: RefObject<HTMLElement | null>,
  onCommit: (size: Partial<Size>) => void,
  { lockAspectRatio, step = 10, ...callbacks }: ResizeOptions,
) {
  const { __ } = useI18n();
  const [live, setLive] = useState<Partial<Size>>();
  const lastRatio = useRef(0);
  // A drag outlasts the render that it began in.
  const latest = useLatest({ ...callbacks, onCommit });

  function begin(event: ResizeEvent, handle: Handle, box: HTMLElement) {
    const direction = directionOf(handle, box);
    const signs = outwards(direction);
    const from = measure(box);
    const { width, height } = from.size;
    // Sizes are whole pixels, so a ratio measured afresh at each key would drift.
    if (Math.abs(width - height * lastRatio.current) > (1 + lastRatio.current) / 2)
      lastRatio.current = width / (height || 1);
    const ratio = lockAspectRatio === true ? lastRatio.current : lockAspectRatio || 0;
    let size = from.size;
    const delta = () => ({ width: size.width - width, height: size.height - height });
    const changed = () => ({
      ...((ratio || signs.width) && { width: size.width }),
      ...((ratio || signs.height) && { height: size.height }),
    });
    callbacks.onResizeStart?.(event, direction, box);

    return {
      /** Moves the handle this far right and down from where it started. */
      move(event: ResizeEvent, x: number, y: number) {
        const next = grow(from, { width: x * signs.width, height: y * signs.height }, ratio);
        if (next.width === size.width && next.height === size.height) return;
        size = next;
        // The callbacks are given the element, and may measure it.
        flushSync(() => setLive(changed()));
        latest.current.onResize?.(event, direction, box, delta());
      },
      end(event: ResizeEvent, isCancelled = false) {
        if (isCancelled) {
          size = from.size;
          flushSync(() => setLive(undefined));
        }
        if (size.width !== width || size.height !== height) {
          latest.current.onCommit(changed());
          // translators: %1$d is a width and %2$d a height.
          speak(sprintf(__('%1$d by %2$d pixels', 'quoin'), size.width, size.height));
        }
        latest.current.onResizeStop?.(event, direction, box, delta());
        setLive(undefined);
      },
    };
  }

  const drag = useRef<ReturnType<typeof begin> & { id: number; x: number; y: number; scale: number }>(
    undefined,
  );

  function endDrag(event: ResizeEvent, isCancelled = false) {
    const ended = drag.current;
    if ('pointerId' in event && event.pointerId !== ended?.id) return;
    drag.current = undefined;
    ended?.end(event, isCancelled);
  }

  function pressKey(event: KeyboardEvent, handle: Handle, box: HTMLElement) {
    const signs = outwards(directionOf(handle, box));
    const distance = event.shiftKey ? step * 5 : step;
    let x = ({ ArrowLeft: -distance, ArrowRight: distance }[event.key] ?? 0) * Math.abs(signs.width);
    let y = ({ ArrowUp: -distance, ArrowDown: distance }[event.key] ?? 0) * Math.abs(signs.height);
    if (event.key === 'Home' || event.key === 'End') {
      const { max } = measure(box);
      const isBounded = (axis: keyof Size) =>
        (lockAspectRatio ? Math.min(max.width, max.height) : max[axis]) < Infinity;
      // Further than any limit, which then stops it.
      const toLimit = (axis: keyof Size) =>
        signs[axis] * (event.key === 'Home' ? -1e7 : isBounded(axis) ? 1e7 : 0);
      [x, y] = [toLimit('width'), toLimit('height')];
    } else if (!x && !y) return;
    event.preventDefault();
    if (!x && !y) return;
    const gesture = begin(event, handle, box);
    gesture.move(event, x, y);
    gesture.end(event);
  }

  const handlersFor = (handle: Handle) => ({
    onKeyDown(event: KeyboardEvent) {
      if (!boxRef.current || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      if (!drag.current) pressKey(event, handle, boxRef.current);
      else if (event.key === 'Escape') {
        event.preventDefault();
        endDrag(event, true);
      }
    },
    onPointerDown(event: PointerEvent<HTMLElement>) {
      const box = boxRef.current;
      if (!box || drag.current || event.button !== 0 || event.defaultPrevented) return;
      // Otherwise the press goes on to select text and to move focus.
      event.preventDefault();
      event.currentTarget.focus({ preventScroll: true });
      // A pointer that a test only simulates cannot be captured.
      if (event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
      // In a zoomed-out preview, a pixel of the pointer's is more than one of the box's.
      const scale = Math.round(box.getBoundingClientRect().width) / box.offsetWidth || 1;
      drag.current = {
        ...begin(event, handle, box),
        id: event.pointerId,
        x: event.pageX,
        y: event.pageY,
        scale,
      };
    },
    onPointerMove(event: PointerEvent) {
      if (event.pointerId !== drag.current?.id || !drag.current) return;
      const { x, y, scale, move } = drag.current;
      move(event, (event.pageX - x) / scale, (event.pageY - y) / scale);
    },
    onPointerUp: (event: PointerEvent) => endDrag(event),
    onPointerCancel: (event: PointerEvent) => endDrag(event, true),
    onLostPointerCapture: (event: PointerEvent) => endDrag(event, true),
  });

  return { live, handlersFor };
}
