'use client';

import { type InputHTMLAttributes, type KeyboardEvent, type RefObject } from 'react';
import { isComposingKey } from '../../a11y/composing-key.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useEarlyText } from '../base-control/use-early-text.js';
import { useTypedValue, type CheckpointProps, type Reading } from '../base-control/use-typed-value.js';
import { formatNumber } from './number-text.js';
import { addSteps, snap } from './numbers.js';

type InputProps = InputHTMLAttributes<HTMLInputElement>;

export interface SpinbuttonProps<T>
  extends
    CheckpointProps,
    Pick<InputProps, 'readOnly' | 'autoComplete' | 'spellCheck' | 'onKeyDown' | 'onBlur' | 'onInvalid'> {
  value: T;
  onChange: (value: T) => void;
  min?: number;
  max?: number;
  step?: number;
  shiftStep?: number;
  requireStep?: boolean;
}

interface Options<T> extends SpinbuttonProps<T> {
  locale: string | undefined;
  /** How the value is written while nobody is typing. */
  shown: string;
  /** How a limit is written in a message. Default: as a plain number. */
  showNumber?: typeof formatNumber;
  /** What text means, whatever the limits are. */
  read: (text: string) => Reading<T>;
  numberOf: (value: T) => number | undefined;
  /** A value with another number in it, or `undefined` for one that keys do not step. */
  withNumber: (value: T, number: number) => T | undefined;
}

/** Makes a text input a spinbutton for a value with a number in it, on the rule of `useTypedValue`. */
export function useSpinbutton<T>(ref: RefObject<HTMLInputElement | null>, options: Options<T>) {
  const { __ } = useI18n();
  const { value, onChange, locale, read, numberOf, withNumber, requireStep, shiftStep = 10 } = options;
  // Plain JavaScript gives these as strings too, as it would to an `<input type="number">`.
  const [min, max] = [parseFloat(`${options.min}`), parseFloat(`${options.max}`)].map((limit) =>
    Number.isFinite(limit) ? limit : undefined,
  );
  const step = Number(options.step) > 0 ? Number(options.step) : 1;
  const fit = (number: number) => snap(number, { min, max, step: requireStep ? step : 'any' });
  const say = (message: string, ...numbers: number[]) =>
    sprintf(message, ...numbers.map((number) => (options.showNumber ?? formatNumber)(number, locale)));

  function checkLimits(number: number | undefined): string | undefined {
    if (number === undefined) return undefined;
    // translators: %s is the lowest number allowed.
    if (min !== undefined && number < min) return say(__('Enter %s or more.', 'quoin'), min);
    // translators: %s is the highest number allowed.
    if (max !== undefined && number > max) return say(__('Enter %s or less.', 'quoin'), max);
    return undefined;
  }

  function checkStep(number: number | undefined): string | undefined {
    if (number === undefined || fit(number) === number) return undefined;
    if (step === 1 && Number.isInteger(fit(number))) return __('Enter a whole number.', 'quoin');
    // translators: %1$s is the distance between the numbers allowed, and %2$s the nearest of them.
    return say(__('Enter a number in steps of %1$s, such as %2$s.', 'quoin'), step, fit(number));
  }

  const numberIn = ({ value }: Reading<T>) => (value === undefined ? undefined : numberOf(value));
  const typed = useTypedValue(ref, {
    ...options,
    valueFault: checkLimits(numberOf(value)),
    read(text) {
      const reading = read(text);
      const fault = checkLimits(numberIn(reading)) ?? checkStep(numberIn(reading));
      return fault ? { fault } : reading;
    },
  });
  const text = typed.inputProps.value;
  const { value: meant } = typed.isEditing ? read(text) : { value };

  useEarlyText(ref, Boolean(locale), text, typed.type);

  function numberForKey({ key, shiftKey }: KeyboardEvent, from: number): number | undefined {
    // While text is being typed, or selected with Shift, Home and End belong to the caret.
    if (!typed.isEditing && !shiftKey && (key === 'Home' || key === 'End')) return key === 'Home' ? min : max;
    const arrow = shiftKey ? shiftStep : 1;
    const count = { ArrowUp: arrow, ArrowDown: -arrow, PageUp: shiftStep, PageDown: -shiftStep }[key];
    return count === undefined ? undefined : addSteps(from, step, count);
  }

  function handleKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    options.onKeyDown?.(event);
    if (event.defaultPrevented || isComposingKey(event.nativeEvent) || options.readOnly) return;
    typed.onKeyDown(event);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const from = meant === undefined ? value : meant;
    const wanted = numberForKey(event, numberOf(from) ?? 0);
    const next = wanted === undefined ? undefined : withNumber(from, fit(wanted));
    if (next === undefined) return;
    event.preventDefault();
    typed.drop();
    if (next !== value) onChange(next);
  }

  const inputProps = {
    ...typed.inputProps,
    // type="number" hides half-typed text from script, and drops the characters that it does not expect.
    type: 'text',
    role: 'spinbutton',
    autoComplete: options.autoComplete ?? 'off',
    spellCheck: options.spellCheck ?? false,
    'aria-valuenow': meant === undefined ? undefined : numberOf(meant),
    'aria-valuemin': min,
    'aria-valuemax': max,
    onKeyDown: handleKeyDown,
    onBlur(event) {
      typed.inputProps.onBlur();
      options.onBlur?.(event);
    },
    onInvalid(event) {
      typed.inputProps.onInvalid();
      options.onInvalid?.(event);
    },
  } satisfies InputProps;
  return { ...typed, inputProps };
}
