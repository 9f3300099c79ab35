'use client';
import { forwardRef, type KeyboardEvent } from 'react';
import { isTabStop } from '../../a11y/focus-order.js';
import { Navigable, type NavigationProps } from './navigable.js';

export interface NavigableContainerProps extends NavigationProps {
  /** How many stops a key moves. 0 swallows the key without moving; undefined lets it bubble. */
  eventToOffset: (event: KeyboardEvent<HTMLDivElement>) => number | undefined;
  /** Whether to leave out elements that Tab does not reach (`tabindex="-1"`). Default: false. */
  onlyBrowserTabstops?: boolean;
}

/**
 * Moves focus between the focusable elements inside it, on keys of your choosing. It skips hidden and disabled
 * elements and leaves caret keys to fields. A key that it has no offset for bubbles, so containers nest.
 */
export const NavigableContainer = /* @__PURE__ */ forwardRef<HTMLDivElement, NavigableContainerProps>(
  function NavigableContainer({ eventToOffset, onlyBrowserTabstops, ...rest }, ref) {
    return (
      <Navigable
        {...rest}
        ref={ref}
        inTabOrder={onlyBrowserTabstops}
        accepts={onlyBrowserTabstops ? isTabStop : undefined}
        move={(event) => eventToOffset(event)}
      />
    );
  },
);
