'use client';

import { forwardRef, useRef, useState, type FocusEvent } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { InputField, type InputFieldProps } from '../base-control/input-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import type { CheckpointProps } from '../base-control/use-typed-value.js';
import { numberStyle } from './number-style.js';
import { useNumberInput } from './use-number-input.js';

export interface NumberControlProps
  extends CheckpointProps, Omit<InputFieldProps, 'value' | 'defaultValue' | 'onChange' | 'type'> {
  /** The number, if the owner keeps it. `null` is an empty field. */
  value?: number | null;
  /** The number at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: number | null;
  /** Called with each number typed within the limits, `null` for no text, or the earlier number for refused text. */
  onChange?: (value: number | null) => void;
  /** The lowest number. Default: no limit. */
  min?: number;
  /** The highest number. Default: no limit. */
  max?: number;
  /** How far an arrow key moves the number. Default: `1`, or `0.01` for percent. */
  step?: number;
  /** Shows a currency, percent or a unit, as `Intl.NumberFormat` does, but never rounds. Default: a plain number. */
  formatOptions?: Intl.NumberFormatOptions;
  /** Refuses a typed number that lies between steps, which count from `min` or zero. Default: `false`. */
  requireStep?: boolean;
  /** Whether emptying the field unsets the number. If not, it goes back to what it was. Default: `true`. */
  allowEmpty?: boolean;
  /** How many steps Shift with an arrow, Page Up and Page Down take. Default: `10`. */
  shiftStep?: number;
}

/**
 * A labelled field for a number, which is typed and shown as the page's language writes it, or stepped with the arrow
 * keys. Text that is no number, or is outside the limits, stays with an error and blocks its form, and the value goes
 * back to what it was. The ref and any other props go to its `<input>`.
 */
export const NumberControl = /* @__PURE__ */ forwardRef<HTMLInputElement, NumberControlProps>(
  function NumberControl(props, ref) {
    const { value, defaultValue, onChange, name, error, formatOptions, ...others } = props;
    const {
      min,
      max,
      step = formatOptions?.style === 'percent' ? 0.01 : 1,
      shiftStep,
      requireStep,
      allowEmpty,
      checkpoint,
      ...rest
    } = others;
    useRegisterCheck(props.onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const [held, setHeld] = useFieldValue(inputRef, { value, defaultValue, onChange }, null);
    const isStyled = Boolean(formatOptions);
    // Groups go while it has focus, since deleting a digit of `1,250` would make the comma a decimal mark.
    const [entry, setEntry] = useState<{ isAllSelected: boolean }>();
    useClientLayoutEffect(() => {
      const input = isStyled ? inputRef.current : null;
      if (entry?.isAllSelected) input?.select();
      // It may have had focus since before hydration.
      if (!entry && input && hasFocusWithin(input)) setEntry({ isAllSelected: false });
    }, [entry, isStyled]);
    function handleFocus(event: FocusEvent<HTMLInputElement>) {
      const { selectionStart, selectionEnd, value: text } = event.target;
      if (formatOptions) setEntry({ isAllSelected: selectionStart === 0 && selectionEnd === text.length });
      rest.onFocus?.(event);
    }
    const typed = useNumberInput(inputRef, {
      ...rest,
      numberStyle: formatOptions && numberStyle(formatOptions, !entry),
      onBlur(event) {
        if (entry) setEntry(undefined);
        rest.onBlur?.(event);
      },
      ...{ min, max, step, shiftStep, requireStep, allowEmpty, checkpoint },
      value: held,
      onChange: setHeld,
    });
    // The input keeps its name while it can, so that a form works before hydration and libraries find it by name.
    const isSubmitted = typed.inputProps.value === typed.machineText;

    return (
      <InputField
        {...rest}
        {...typed.inputProps}
        ref={useMergeRefs([ref, inputRef])}
        aria-valuetext={rest['aria-valuetext'] ?? (formatOptions && (typed.inputProps.value || undefined))}
        onFocus={handleFocus}
        name={isSubmitted ? name : undefined}
        error={typed.error ?? error}
      >
        {name && !isSubmitted && (
          <input
            type="hidden"
            name={name}
            form={rest.form}
            disabled={rest.disabled}
            value={typed.machineText}
          />
        )}
      </InputField>
    );
  },
);
