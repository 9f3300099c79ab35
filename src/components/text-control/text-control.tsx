'use client';

import { forwardRef, useRef } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { InputField, type InputFieldProps } from '../base-control/input-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';

export interface TextControlProps extends Omit<
  InputFieldProps,
  'value' | 'defaultValue' | 'onChange' | 'type'
> {
  /** The text, if the owner keeps it. */
  value?: string;
  /** The text at first, and after its form is reset. Default: the first `value`, or `''`. */
  defaultValue?: string;
  /** Called with the text at each edit, and when a form's reset changes it. */
  onChange?: (value: string) => void;
  /** The kind of text. Default: `text`. */
  type?:
    | 'text'
    | 'email'
    | 'password'
    | 'search'
    | 'tel'
    | 'url'
    | 'number'
    | 'date'
    | 'time'
    | 'datetime-local';
}

/** A labelled field for one line of text. The ref and any other props go to its `<input>`. */
export const TextControl = /* @__PURE__ */ forwardRef<HTMLInputElement, TextControlProps>(
  function TextControl({ value, defaultValue, onChange, type = 'text', ...rest }, ref) {
    const inputRef = useRef<HTMLInputElement>(null);
    const [, setText] = useFieldValue(inputRef, { value, defaultValue, onChange }, '');
    return (
      <InputField
        {...rest}
        // Uncontrolled text is left to the DOM, where form libraries write it through the ref.
        {...(value === undefined ? { defaultValue } : { value })}
        ref={useMergeRefs([ref, inputRef])}
        type={type}
        onChange={(event) => setText(event.target.value)}
      />
    );
  },
);
