'use client';
import { useEffect, useState, type RefObject } from 'react';
import { useClientLayoutEffect } from './use-client-layout-effect.js';
import { useLatest } from './use-latest.js';

/** The fieldsets whose `disabled` reaches an element: all that are round it, but for one whose legend it is in. */
function fieldsetsOver(element: Element | null): HTMLFieldSetElement[] {
  const found = [];
  for (let set = element?.closest('fieldset'); set; set = set.parentElement?.closest('fieldset')) {
    const legend = [...set.children].find(({ localName }) => localName === 'legend');
    if (!legend?.contains(element)) found.push(set);
  }
  return found;
}

/** Whether an element is in a disabled fieldset. The browser turns off only the native controls there. */
export function useIsInDisabledFieldset(ref: RefObject<Element | null>): boolean {
  const [isDisabled, setDisabled] = useState(false);
  const check = useLatest(() => {
    if (fieldsetsOver(ref.current).some((set) => set.disabled) !== isDisabled) setDisabled(!isDisabled);
  });
  useClientLayoutEffect(() => check.current());
  // A fieldset can change without rendering what it holds.
  useEffect(() => {
    const changes = new MutationObserver(() => check.current());
    for (const set of fieldsetsOver(ref.current)) changes.observe(set, { attributeFilter: ['disabled'] });
    return () => changes.disconnect();
  }, [ref, check]);
  return isDisabled;
}
