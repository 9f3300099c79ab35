'use client';
import { useState, type KeyboardEvent } from 'react';
import { createTypeahead } from '../../a11y/typeahead.js';
import { moveInLine, type Orientation } from './line-movement.js';
import { hasModifier, type Locate } from './navigable.js';

/** The keys of any line of menu items: the arrows, Home, End, and typing a name. */
export function useMenuMovement(orientation: Orientation) {
  const [typeahead] = useState(createTypeahead);
  return (event: KeyboardEvent, locate: Locate): number | HTMLElement | undefined => {
    const to = typeahead(event, locate()) ?? moveInLine(event, locate, orientation);
    const target = event.target as HTMLElement;
    // The browser lets Space press only a button. It is done here, since it may also be part of a name.
    if (
      to !== undefined ||
      event.key !== ' ' ||
      hasModifier(event) ||
      !target.matches('.quoin-menu-item:not(button)')
    )
      return to;
    target.click();
    return 0;
  };
}
