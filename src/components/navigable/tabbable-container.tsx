'use client';
import { forwardRef, type KeyboardEvent } from 'react';
import { isTabStop } from '../../a11y/focus-order.js';
import { hasModifier, Navigable, type NavigationProps } from './navigable.js';

export interface TabbableContainerProps extends NavigationProps {
  /** How many stops a key other than Tab moves. 0 swallows the key; undefined lets it bubble. */
  eventToOffset?: (event: KeyboardEvent<HTMLDivElement>) => number | undefined;
}

/**
 * Makes Tab and Shift+Tab cycle through what it holds. A menu, grid or toolbar inside it is one stop.
 * A cycle has no way out of its own, so give it one, such as Escape or a close button.
 */
export const TabbableContainer = /* @__PURE__ */ forwardRef<HTMLDivElement, TabbableContainerProps>(
  function TabbableContainer({ eventToOffset, ...rest }, ref) {
    const move = (event: KeyboardEvent<HTMLDivElement>) =>
      event.key === 'Tab' && !hasModifier(event) ? (event.shiftKey ? -1 : 1) : eventToOffset?.(event);
    return <Navigable {...rest} ref={ref} move={move} inTabOrder accepts={isTabStop} />;
  },
);
