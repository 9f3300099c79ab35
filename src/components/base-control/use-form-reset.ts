'use client';

import { useEffect, type RefObject } from 'react';
import { useLatest } from '../../a11y/use-latest.js';

/** An input, select, textarea, button or fieldset. */
export type FormElementRef = RefObject<(Element & { form: HTMLFormElement | null }) | null>;

/** Calls `onReset` when the element's form is reset, unless the reset is cancelled. */
export function useFormReset(ref: FormElementRef, onReset: () => void): void {
  const latest = useLatest(onReset);
  useEffect(() => {
    // At the root, the event has passed React's own listener, so an `onReset` has had its chance to cancel it.
    const root = ref.current?.getRootNode();
    const listener = (event: Event) => {
      if (event.target === ref.current?.form && !event.defaultPrevented) latest.current();
    };
    root?.addEventListener('reset', listener);
    return () => root?.removeEventListener('reset', listener);
  }, [ref, latest]);
}
