'use client';

import { useEffect, useRef, type RefObject } from 'react';
import * as ReactDOM from 'react-dom';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';

/** An input, select, textarea, button or fieldset. */
export type FormElementRef = RefObject<(Element & { form: HTMLFormElement | null }) | null>;

/** What the form round the caller is sending to its action, while it is. React 18 has no actions. */
const useSentData = () => (ReactDOM as Partial<typeof ReactDOM>).useFormStatus?.().data;

/**
 * Calls `onReset` when the element's form is reset, unless the reset is cancelled. It is told whether this is the reset
 * that React makes after a form's action, which nobody asked for. `onSend` is called as such an action starts.
 */
export function useFormReset(
  ref: FormElementRef,
  onReset: (isAfterAction: boolean) => void,
  onSend?: () => void,
): void {
  const sent = useSentData();
  const latest = useLatest({ onReset, onSend, sent });
  // React resets the form in the commit that ends the action, after `latest` is set and before this is.
  const wasSending = useRef(false);
  useClientLayoutEffect(() => {
    wasSending.current = Boolean(sent);
    if (sent) latest.current.onSend?.();
  }, [sent, latest]);

  useEffect(() => {
    // At the root, the event has passed React's own listener, so an `onReset` has had its chance to cancel it.
    const root = ref.current?.getRootNode();
    const listener = (event: Event) => {
      if (event.target === ref.current?.form && !event.defaultPrevented)
        latest.current.onReset(wasSending.current && !latest.current.sent);
    };
    root?.addEventListener('reset', listener);
    return () => root?.removeEventListener('reset', listener);
  }, [ref, latest]);
}

/** Calls `drop` to forget text that is no value yet. After an action it stays, since the action never had it. */
export function useDraftReset(ref: FormElementRef, drop: () => void): void {
  useFormReset(ref, (isAfterAction) => isAfterAction || drop());
}
