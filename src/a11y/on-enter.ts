import type { KeyboardEvent } from 'react';

/** A key handler for a field that stands in no `<form>` of its own, as it may be inside the host's. */
export const onEnter =
  (submit: (event: KeyboardEvent) => void) =>
  (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    submit(event);
  };
