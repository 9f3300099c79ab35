import type { KeyboardEvent } from 'react';

/** Whether the key is an Escape that nothing inside has used, and that is not ending a composition. */
export const isUnhandledEscape = (event: KeyboardEvent): boolean =>
  event.key === 'Escape' && !event.defaultPrevented && !event.nativeEvent.isComposing;
