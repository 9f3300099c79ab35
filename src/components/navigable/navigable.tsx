'use client';
import { forwardRef, useRef, type HTMLAttributes, type KeyboardEvent } from 'react';
import { isFieldKey } from '../../a11y/caret-keys.js';
import { indexOfStop, isOwnedBy, stepFrom } from '../../a11y/focus-order.js';
import { findStops, focusStop, isInGroup, startRovingFocus } from '../../a11y/roving-focus.js';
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
export type Locate = () => { stops: HTMLElement[]; index: number };

interface NavigableProps extends NavigationProps {
  /** A step, a stop to go to, 0 to swallow the key, or undefined to leave it alone. */
  move: (event: KeyboardEvent<HTMLDivElement>, locate: Locate) => number | HTMLElement | undefined;
  onlyBrowserTabstops?: boolean;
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
    onlyBrowserTabstops,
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
  useClientLayoutEffect(
    () => (widget && ref.current ? startRovingFocus(ref.current, deep) : undefined),
    [widget, deep],
  );

  function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
    onKeyDown?.(event);
    const container = event.currentTarget;
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || event.nativeEvent.isComposing || !event.key) return;
    if (!isOwnedBy(container, target) || isFieldKey(event)) return;

    let found: ReturnType<Locate> | undefined;
    const locate: Locate = () => {
      if (found) return found;
      const stops = findStops(container, deep, onlyBrowserTabstops);
      return (found = { stops, index: indexOfStop(stops, target) });
    };
    const to = move(event, locate);
    if (to === undefined) return;

    const { stops, index } = locate();
    const next = typeof to === 'number' ? to !== 0 && stepFrom(stops, target, to, cycle) : to;
    const moves = next && next !== stops[index];
    // Past the end, Tab leaves, and an arrow goes on to the widget around this one.
    if (to !== 0 && !moves && !cycle && (event.key === 'Tab' || isInGroup(container))) return;

    event.preventDefault();
    if (stopNavigationEvents || to === 0) event.stopPropagation();
    if (moves) {
      focusStop(next);
      onNavigate?.(stops.indexOf(next), next);
    }
  }

  // eslint-disable-next-line jsx-a11y/no-static-element-interactions -- It handles keys that bubble from its items.
  return <div {...rest} ref={useMergeRefs([ref, forwardedRef])} onKeyDown={handleKeyDown} />;
});
