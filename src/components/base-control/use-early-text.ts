'use client';

import { useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';

/** Gives `type` the text that was typed into a server's HTML, once the field is ready to read it. */
export function useEarlyText(
  ref: RefObject<HTMLInputElement | null>,
  isReady: boolean,
  shown: string,
  type: (text: string) => void,
): void {
  // Undefined until the input has been looked at, and null when there is nothing to read.
  const early = useRef<string | null>(undefined);
  useClientLayoutEffect(() => {
    if (early.current === undefined)
      early.current = ref.current && ref.current.value !== shown ? ref.current.value : null;
    if (!isReady || early.current === null) return;
    type(early.current);
    early.current = null;
  });
}
