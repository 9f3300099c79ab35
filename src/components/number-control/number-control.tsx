'use client';

import { forwardRef, useEffect, useRef, type KeyboardEvent } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { __ } from '../../i18n/translate.js';
import { sprintf } from '../../i18n/sprintf.js';
import { InputField, type InputFieldProps } from '../base-control/input-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useFormReset } from '../base-control/use-form-reset.js';
import { addSteps, clamp, parseNumber } from './numbers.js';
import { useDraft } from './use-draft.js';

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

/** Why a form should refuse the text, as it would in an `<input type="number">`, or `''`. */
function findFault(text: string, min = -Infinity, max = Infinity): string {
  const number = parseNumber(text);
  if (number === undefined) return __('Enter a number.', 'quoin');
  // translators: %s is the lowest number allowed.
  if (number !== null && number < min) return sprintf(__('Enter %s or more.', 'quoin'), String(min));
  // translators: %s is the highest number allowed.
  if (number !== null && number > max) return sprintf(__('Enter %s or less.', 'quoin'), String(max));
  return '';
}

/**
 * A labelled field for a number, typed with a decimal point or comma, or stepped with the arrow keys. Half-typed
 * text is left alone; Enter or leaving the field brings it within the limits. The ref and any other props go to
 * its `<input>`.
 */
export const NumberControl = /* @__PURE__ */ forwardRef<HTMLInputElement, NumberControlProps>(
  function NumberControl(
    { value, defaultValue, onChange, min, max, step = 1, shiftStep = 10, onKeyDown, onBlur, ...rest },
    ref,
  ) {
    const inputRef = useRef<HTMLInputElement>(null);
    const [held, setNumber] = useFieldValue(inputRef, { value, defaultValue, onChange }, null);
    const number = parseNumber(String(held ?? '')) ?? null;
    const draft = useDraft(number);
    useFormReset(inputRef, draft.drop);
    const text = draft.text ?? String(number ?? '');
    const typed = parseNumber(text);

    const fault = findFault(text, min, max);
    useEffect(() => inputRef.current?.setCustomValidity(fault), [fault]);

    function type(nextText: string) {
      draft.keep(nextText, findFault(nextText, min, max) ? undefined : parseNumber(nextText), setNumber);
    }

    function settle(wanted: number) {
      draft.drop();
      const next = clamp(wanted, min, max);
      if (next !== number) setNumber(next);
    }

    function commit() {
      // A number within the limits was sent as it was typed.
      if (draft.text !== undefined && fault && typed != null) settle(typed);
      else draft.drop();
    }

    function numberForKey({ key, shiftKey }: KeyboardEvent): number | undefined {
      // While text is being typed, or selected with Shift, Home and End belong to the caret.
      if (draft.text === undefined && !shiftKey && (key === 'Home' || key === 'End')) {
        const limit = key === 'Home' ? min : max;
        return Number.isFinite(limit) ? limit : undefined;
      }
      const arrow = shiftKey ? shiftStep : 1;
      const count = { ArrowUp: arrow, ArrowDown: -arrow, PageUp: shiftStep, PageDown: -shiftStep }[key];
      if (count === undefined) return undefined;
      return addSteps(typed ?? number ?? 0, step > 0 ? Number(step) : 1, count);
    }

    function handleKeyDown(event: KeyboardEvent<HTMLInputElement>) {
      onKeyDown?.(event);
      if (event.defaultPrevented || event.nativeEvent.isComposing || rest.readOnly) return;
      // Not prevented, so that Enter goes on to submit a form, with the number as committed.
      if (event.key === 'Enter') commit();
      const next = event.altKey || event.ctrlKey || event.metaKey ? undefined : numberForKey(event);
      if (next === undefined) return;
      event.preventDefault();
      settle(next);
    }

    return (
      <InputField
        // The decimal keypad of iOS has no minus sign.
        inputMode={min !== undefined && min >= 0 ? 'decimal' : 'text'}
        autoComplete="off"
        spellCheck={false}
        {...rest}
        ref={useMergeRefs([ref, inputRef])}
        // type="number" hides half-typed text from script, and takes a comma only in some locales.
        type="text"
        role="spinbutton"
        aria-valuenow={typed ?? undefined}
        aria-valuemin={Number.isFinite(min) ? min : undefined}
        aria-valuemax={Number.isFinite(max) ? max : undefined}
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={handleKeyDown}
        onBlur={(event) => {
          commit();
          onBlur?.(event);
        }}
      />
    );
  },
);
