'use client';

import { forwardRef, useRef } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { InputField, type InputFieldProps } from '../base-control/input-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { parseNumber } from './numbers.js';
import { useSpinbutton, type Reading } from './use-spinbutton.js';

export interface NumberControlProps extends Omit<
  InputFieldProps,
  'value' | 'defaultValue' | 'onChange' | 'type'
> {
  /** The number, if the owner keeps it. `null` is an empty field. */
  value?: number | null;
  /** The number at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: number | null;
  /** Called with each new number, always within the limits, or with `null` when the field is emptied. */
  onChange?: (value: number | null) => void;
  /** The lowest number. Default: no limit. */
  min?: number;
  /** The highest number. Default: no limit. */
  max?: number;
  /** How far an arrow key moves the number. A typed number need not be a multiple of it. Default: `1`. */
  step?: number;
  /** How many steps Shift with an arrow, Page Up and Page Down take. Default: `10`. */
  shiftStep?: number;
}

function read(text: string): Reading<number | null> {
  const value = parseNumber(text);
  return { value, number: value ?? undefined, withNumber: (number) => number };
}

/**
 * A labelled field for a number, typed with a decimal point or comma, or stepped with the arrow keys. Half-typed
 * text is left alone; Enter or leaving the field brings it within the limits. The ref and any other props go to
 * its `<input>`.
 */
export const NumberControl = /* @__PURE__ */ forwardRef<HTMLInputElement, NumberControlProps>(
  function NumberControl(
    { value, defaultValue, onChange, min, max, step = 1, shiftStep = 10, ...rest },
    ref,
  ) {
    const inputRef = useRef<HTMLInputElement>(null);
    const [held, setValue] = useFieldValue(inputRef, { value, defaultValue, onChange }, null);
    const number = parseNumber(String(held ?? '')) ?? null;
    const spinbutton = useSpinbutton(inputRef, {
      ...rest,
      value: number,
      setValue,
      shown: String(number ?? ''),
      read,
      min,
      max,
      step,
      shiftStep,
    });

    return (
      <InputField
        // The decimal keypad of iOS has no minus sign.
        inputMode={min !== undefined && min >= 0 ? 'decimal' : 'text'}
        autoComplete="off"
        spellCheck={false}
        {...rest}
        {...spinbutton}
        ref={useMergeRefs([ref, inputRef])}
      />
    );
  },
);
