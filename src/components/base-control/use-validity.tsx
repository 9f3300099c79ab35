'use client';

import { useState, type ReactNode } from 'react';

interface Validity {
  /** Whether the field is required, and has no value. */
  isMissing?: boolean;
  /** Any other reason for a form to refuse it. */
  fault?: string;
  form?: string;
  disabled?: boolean;
  /** Focuses the field. */
  focus(): void;
}

/**
 * Lets a form refuse a field that has no native control to validate. Render `standIn`, an unseen input that hands on
 * the focus that the form gives it. The browser's own message goes with that focus, so show `error` in its place.
 */
export function useValidity({ isMissing, fault = '', form, disabled, focus }: Validity): {
  standIn: ReactNode;
  error: string | undefined;
} {
  const isInvalid = !disabled && Boolean(isMissing || fault);
  const [shown, setShown] = useState<{ fault: string; message: string }>();
  if (shown && (!isInvalid || shown.fault !== fault)) setShown(undefined);
  return {
    error: shown?.message,
    standIn: isInvalid && (
      <input
        ref={(input) => input?.setCustomValidity(fault)}
        form={form}
        // A fault is set by script, so a page that never hydrates is not held up by one.
        required={!fault}
        // A value from autofill would satisfy the form.
        value=""
        onChange={() => {}}
        autoComplete="off"
        aria-hidden
        tabIndex={-1}
        className="quoin-stand-in"
        onFocus={({ target }) => {
          setShown({ fault, message: target.validationMessage });
          focus();
        }}
      />
    ),
  };
}
