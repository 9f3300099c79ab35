'use client';
import { forwardRef, useRef, type HTMLAttributes, type KeyboardEvent } from 'react';
import { isFieldKey } from '../../a11y/caret-keys.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { focusStop, isInGroup, startRovingFocus } from '../../a11y/roving-focus.js';
import { createStopList, type Place, type StopList, type StopOptions } from '../../a11y/stop-list.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useNameCheck } from '../accessible-name.js';

export interface NavigationProps extends HTMLAttributes<HTMLDivElement> {
  /** Whether a step past one end comes round to the other. Default: true. */
  cycle?: boolean;
  /** Whether stops may be any descendants, or only direct children. Default: true. */
  deep?: boolean;
  /** Whether a key that moves focus is kept from the handlers of ancestors. Default: true. */
  stopNavigationEvents?: boolean;
  /** Called after a key has moved focus, with the stop's index and element. */
  onNavigate?: (index: number, element: HTMLElement) => void;
}

/** Finding the stops reads the DOM, so it waits until a key turns out to need them. */
export type Locate = () => Place;

interface NavigableProps extends NavigationProps, Omit<StopOptions, 'deep'> {
  /** A step, a stop to go to, 0 to swallow the key, or undefined to leave it alone. */
  move: (event: KeyboardEvent<HTMLDivElement>, locate: Locate) => number | HTMLElement | undefined;
  /** The name of the widget, if this is one: then it is a single tab stop, and must have a label. */
  widget?: string;
}

export function hasModifier(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.altKey || event.metaKey;
}

/** The one navigation core, under every container, menu, grid and toolbar. */
export const Navigable = /* @__PURE__ */ forwardRef<HTMLDivElement, NavigableProps>(function Navigable(
  {
    move,
    cycle = true,
    deep = true,
    inTabOrder,
    accepts,
    stopNavigationEvents = true,
    widget,
    onNavigate,
    onKeyDown,
    ...rest
  },
  forwardedRef,
) {
  const ref = useRef<HTMLDivElement>(null);
  useNameCheck(widget, ref);
  const list = useRef<StopList>(undefined);
  useClientLayoutEffect(() => {
    if (!ref.current) return;
    const stops = (list.current = createStopList(ref.current, { deep, inTabOrder, accepts }));
    const stopRoving = widget ? startRovingFocus(ref.current, stops) : undefined;
    return () => {
      stopRoving?.();
      stops.forget();
    };
  }, [widget, deep, inTabOrder, accepts]);

  function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
    onKeyDown?.(event);
    const container = event.currentTarget;
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || event.nativeEvent.isComposing || !event.key) return;
    const stops = list.current;
    if (!stops || !isOwnedBy(container, target) || isFieldKey(event)) return;

    let place: Place | undefined;
    const locate: Locate = () => (place ??= { stops, current: stops.stopAt(target) });
    const to = move(event, locate);
    if (to === undefined) return;

    const { current } = locate();
    const next = typeof to === 'number' ? to !== 0 && stops.stepFrom(current ?? target, to, cycle) : to;
    const moves = next && next !== current;
    // Past the end, Tab leaves, and an arrow goes on to the widget around this one.
    if (to !== 0 && !moves && !cycle && (event.key === 'Tab' || isInGroup(container))) return;

    event.preventDefault();
    if (stopNavigationEvents || to === 0) event.stopPropagation();
    if (moves) {
      // Counted first, since focus may change what is showing.
      const index = onNavigate ? stops.indexOf(next, current) : -1;
      focusStop(next);
      onNavigate?.(index, next);
    }
  }

  // eslint-disable-next-line jsx-a11y/no-static-element-interactions -- It handles keys that bubble from its items.
  return <div {...rest} ref={useMergeRefs([ref, forwardedRef])} onKeyDown={handleKeyDown} />;
});
