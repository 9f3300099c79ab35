'use client';

import { useEffect, type RefObject } from 'react';

function findFault(label: HTMLElement): string | undefined {
  const text = label.textContent?.trim();
  if (!text && !label.querySelector('[alt], [aria-label]')) {
    return 'a field has an empty label, so a screen reader cannot say what it is. Give it a label, with hideLabelFromVision if it should not show.';
  }
  const field = label.parentElement;
  if (label.localName === 'legend' || field?.contains((label as HTMLLabelElement).control)) return undefined;
  const named = [...(field?.querySelectorAll('[aria-labelledby]') ?? [])];
  if (named.some((element) => element.getAttribute('aria-labelledby')?.split(' ').includes(label.id))) {
    return undefined;
  }
  return `the label "${text}" names no control, so a screen reader cannot say what the field is. Put an input, select or textarea in the BaseControl, give your control the controlProps of useBaseControlProps, or use as="fieldset" for a group. Its id must be unique.`;
}

function useDevelopmentCheck(ref: RefObject<HTMLElement | null>, id: string): void {
  useEffect(() => {
    const fault = ref.current && findFault(ref.current);
    if (fault) console.error(`Quoin: ${fault}`);
  }, [ref, id]);
}

/** In development, reports a label that is empty or that names no control. */
export const useLabelCheck: typeof useDevelopmentCheck =
  process.env.NODE_ENV === 'production' ? () => {} : useDevelopmentCheck;
