'use client';

import { useEffect, type InputHTMLAttributes, type KeyboardEvent, type RefObject } from 'react';
import { speak } from '../../a11y/speak.js';
import { sprintf } from '../../i18n/sprintf.js';
import { __ } from '../../i18n/translate.js';
import { useFormReset } from '../base-control/use-form-reset.js';
import { addSteps, clamp } from './numbers.js';
import { useDraft } from './use-draft.js';

/** What some text in the field means. */
export interface Reading<T> {
  /** The number in it, if it has one. */
  number?: number;
  /** The value that it stands for, or `undefined` for text that stands for none. */
  value: T | undefined;
  /** The value with another number in place of this one. Without it, keys do not step. */
  withNumber?: (number: number) => T;
  /** Why the text stands for no value, which is also spoken as it is dropped. Default: "Enter a number." */
  fault?: string;
}

type InputProps = InputHTMLAttributes<HTMLInputElement>;

interface Options<T> extends Pick<InputProps, 'readOnly' | 'onKeyDown' | 'onBlur'> {
  value: T;
  setValue: (value: T) => void;
  /** How the value is written while nobody is typing. */
  shown: string;
  read: (text: string) => Reading<T>;
  min: number | undefined;
  max: number | undefined;
  step: number;
  shiftStep: number;
}

/** Why a form should refuse the text, as it would in an `<input type="number">`, or `''`. */
function findFault({ number, value, fault }: Reading<unknown>, min = -Infinity, max = Infinity): string {
  if (value === undefined) return fault ?? __('Enter a number.', 'quoin');
  // translators: %s is the lowest number allowed.
  if (number !== undefined && number < min) return sprintf(__('Enter %s or more.', 'quoin'), String(min));
  // translators: %s is the highest number allowed.
  if (number !== undefined && number > max) return sprintf(__('Enter %s or less.', 'quoin'), String(max));
  return '';
}

/** The props that make a text input a spinbutton for a value with a number in it. */
export function useSpinbutton<T>(
  ref: RefObject<HTMLInputElement | null>,
  { value, setValue, shown, read, min, max, step, shiftStep, readOnly, onKeyDown, onBlur }: Options<T>,
): InputProps & { value: string } {
  const draft = useDraft(value);
  useFormReset(ref, draft.drop);
  const text = draft.text ?? shown;
  const typed = read(text);

  const fault = findFault(typed, min, max);
  useEffect(() => ref.current?.setCustomValidity(fault), [ref, fault]);

  function settle({ withNumber }: Reading<T>, wanted: number) {
    draft.drop();
    const next = withNumber?.(clamp(wanted, min, max));
    if (next !== undefined && next !== value) setValue(next);
  }

  function commit() {
    if (typed.fault) speak(typed.fault);
    // A number within the limits was sent as it was typed.
    if (draft.text !== undefined && fault && typed.number !== undefined) settle(typed, typed.number);
    else draft.drop();
  }

  function numberForKey({ key, shiftKey }: KeyboardEvent, from: number): number | undefined {
    // While text is being typed, or selected with Shift, Home and End belong to the caret.
    if (draft.text === undefined && !shiftKey && (key === 'Home' || key === 'End')) {
      const limit = key === 'Home' ? min : max;
      return Number.isFinite(limit) ? limit : undefined;
    }
    const arrow = shiftKey ? shiftStep : 1;
    const count = { ArrowUp: arrow, ArrowDown: -arrow, PageUp: shiftStep, PageDown: -shiftStep }[key];
    return count === undefined ? undefined : addSteps(from, step > 0 ? Number(step) : 1, count);
  }

  function handleKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    onKeyDown?.(event);
    if (event.defaultPrevented || event.nativeEvent.isComposing || readOnly) return;
    // Not prevented, so that Enter goes on to submit a form, with the number as committed.
    if (event.key === 'Enter') commit();
    const from = typed.number === undefined ? read(shown) : typed;
    if (!from.withNumber || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = numberForKey(event, from.number ?? 0);
    if (next === undefined) return;
    event.preventDefault();
    settle(from, next);
  }

  return {
    // type="number" hides half-typed text from script, and takes a comma only in some locales.
    type: 'text',
    role: 'spinbutton',
    'aria-valuenow': typed.number,
    'aria-valuemin': Number.isFinite(min) ? min : undefined,
    'aria-valuemax': Number.isFinite(max) ? max : undefined,
    value: text,
    onChange({ target }) {
      const next = read(target.value);
      draft.keep(target.value, findFault(next, min, max) ? undefined : next.value, setValue);
    },
    onKeyDown: handleKeyDown,
    onBlur(event) {
      commit();
      onBlur?.(event);
    },
  };
}
