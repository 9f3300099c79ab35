'use client';

import { useRef, useState } from 'react';
import { useControllable } from '../use-controllable.js';
import { useFormReset, type FormElementRef } from './use-form-reset.js';

interface ValueProps<T> {
  /** `null` is the field's empty value, whatever that is. */
  value: T | null | undefined;
  defaultValue: T | null | undefined;
}

interface ResetHandlers<T> {
  onReset(initial: T): unknown;
  /** Called in its place, when the field is to keep its value. */
  onKeep?: () => void;
}

/**
 * What a field's props and its form's reset mean for its value. A reset goes to `defaultValue`, else to the first
 * `value`, else to `empty`. React's reset after an action spares what was edited while the action ran, and, as for an
 * `<input>`, a controlled field with no `defaultValue`. Call `noteEdit` at each edit.
 */
export function useGivenValue<T>(
  ref: FormElementRef,
  { value, defaultValue }: ValueProps<T>,
  empty: T,
  { onReset, onKeep }: ResetHandlers<T>,
) {
  const [first] = useState(value ?? empty);
  const initial = defaultValue === undefined ? first : (defaultValue ?? empty);
  // An owner that takes its value away, as an undo does to an optional attribute, means the field to be unset.
  const [isOwned, setIsOwned] = useState(value !== undefined);
  if (!isOwned && value !== undefined) setIsOwned(true);

  const isUnsent = useRef(false);
  useFormReset(
    ref,
    (isAfterAction) =>
      isAfterAction && (isUnsent.current || (isOwned && defaultValue === undefined))
        ? onKeep?.()
        : onReset(initial),
    () => (isUnsent.current = false),
  );
  return {
    /** The owner's value, unless the field keeps its own. */
    given: isOwned ? ((value === undefined ? defaultValue : value) ?? empty) : undefined,
    initial,
    noteEdit: () => void (isUnsent.current = true),
  };
}

/** A field's value, controlled or not. The owner is told when a reset of the form of `ref` changes it. */
export function useFieldValue<T>(
  ref: FormElementRef,
  props: ValueProps<T> & { onChange: ((value: T) => void) | undefined; onKeep?: () => void },
  empty: T,
): [T, (value: T) => void] {
  const { given, initial, noteEdit } = useGivenValue(ref, props, empty, {
    onReset(next): void {
      if (!Object.is(current, next)) setValue(next);
    },
    onKeep: props.onKeep,
  });
  const [current, setValue] = useControllable(given, initial, props.onChange);
  return [
    current,
    (next) => {
      noteEdit();
      setValue(next);
    },
  ];
}
