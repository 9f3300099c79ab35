import { useInsertionEffect, useRef } from 'react';

/** A ref that holds the value from the last render, for listeners that should not be attached again when it changes. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
