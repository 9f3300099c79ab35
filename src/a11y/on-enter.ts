import type { KeyboardEvent } from 'react';
import { isComposingKey } from './composing-key.js';

/** A key handler for a field that stands in no `<form>` of its own, as it may be inside the host's. */
export const onEnter =
  (submit: (event: KeyboardEvent) => void) =>
  (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || isComposingKey(event.nativeEvent)) return;
    event.preventDefault();
    submit(event);
  };
