import { useRef } from 'react';
import { useClientLayoutEffect } from '../a11y/use-client-layout-effect.js';

/** Calls `onChange` after each render in which `value` is new, but for the first. */
export function useChange(value: unknown, onChange: () => void): void {
  const last = useRef(value);
  useClientLayoutEffect(() => {
    if (Object.is(last.current, value)) return;
    last.current = value;
    onChange();
  });
}
