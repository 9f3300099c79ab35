'use client';

import { useState } from 'react';
import { useControllable } from '../use-controllable.js';
import { useFormReset, type FormElementRef } from './use-form-reset.js';

interface ValueProps<T> {
  value: T | undefined;
  defaultValue: T | undefined;
  onChange: ((value: T) => void) | undefined;
}

/**
 * A field's value, controlled or not. Resetting the form of `ref` sets it to `defaultValue`, else to the first
 * `value`, else to `empty`, and tells the owner if that is a change.
 */
export function useFieldValue<T>(
  ref: FormElementRef,
  { value, defaultValue, onChange }: ValueProps<T>,
  empty: T,
): [T, (value: T) => void] {
  const [first] = useState(value === undefined ? empty : value);
  const initial = defaultValue === undefined ? first : defaultValue;
  // An owner that takes its value away, as an undo does to an optional attribute, means the field to be unset.
  const [isOwned, setIsOwned] = useState(value !== undefined);
  if (!isOwned && value !== undefined) setIsOwned(true);
  const unset = defaultValue === undefined ? empty : defaultValue;
  const [current, setValue] = useControllable(
    isOwned && value === undefined ? unset : value,
    initial,
    onChange,
  );
  useFormReset(ref, () => {
    if (!Object.is(current, initial)) setValue(initial);
  });
  return [current, setValue];
}
