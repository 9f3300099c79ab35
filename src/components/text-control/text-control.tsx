'use client';

import { forwardRef } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { InputField, type InputFieldProps } from '../base-control/input-field.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useTextValue } from '../base-control/use-text-value.js';
import { NumberControl, type NumberControlProps } from '../number-control/number-control.js';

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
  /** The kind of text. `number` is read as in a `NumberControl`, and given as a string such as `1.5`. Default: `text`. */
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

/** `type="number"`. The browser's own input drops what it does not expect, so that `1,5` may become 15. */
const NumberText = /* @__PURE__ */ forwardRef<HTMLInputElement, Omit<TextControlProps, 'type'>>(
  function NumberText({ onChange, step, ...rest }, ref) {
    return (
      <NumberControl
        // It takes numbers that are written as strings.
        {...(rest as NumberControlProps)}
        {...(Number(step) > 0 && { step: Number(step), requireStep: true })}
        ref={ref}
        onChange={(number) => onChange?.(String(number ?? ''))}
      />
    );
  },
);

const PlainText = /* @__PURE__ */ forwardRef<HTMLInputElement, TextControlProps>(
  function PlainText(props, ref) {
    const { value, defaultValue, onChange, type = 'text', ...rest } = props;
    const [inputRef, textProps] = useTextValue<HTMLInputElement>(props);
    return <InputField {...rest} {...textProps} ref={useMergeRefs([ref, inputRef])} type={type} />;
  },
);

/** A labelled field for one line of text. The ref and any other props go to its `<input>`. */
export const TextControl = /* @__PURE__ */ forwardRef<HTMLInputElement, TextControlProps>(
  function TextControl(props, ref) {
    useRegisterCheck(props.onChange);
    const Field = props.type === 'number' ? NumberText : PlainText;
    return <Field {...props} ref={ref} />;
  },
);
