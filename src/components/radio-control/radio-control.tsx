'use client';

import { forwardRef, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import type { FieldProps } from '../base-control/base-control.js';
import { ChoiceFrame } from '../base-control/choice-frame.js';
import { Radio, RadioGroup, type RadioGroupProps, type RadioValue } from '../base-control/radio-group.js';

interface Option<Value> {
  /** The text beside its radio button. */
  label: FieldProps['label'];
  /** What `onChange` is given when it is chosen. */
  value: NonNullable<Value>;
  /** A line under the label. Default: none. */
  description?: ReactNode;
  /** Whether it cannot be chosen. Default: false. */
  disabled?: boolean;
}

export interface RadioControlProps<Value extends RadioValue = RadioValue> extends Omit<
  RadioGroupProps<Value>,
  'children' | 'defaultValue'
> {
  /** The options, each `{ label, value, description, disabled }`. */
  options: readonly Option<Value>[];
  /** The choice at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: NoInfer<Value> | null;
  /** Another name for `value`, as in Gutenberg. */
  selected?: Value;
}

/**
 * One choice from a short list of native radio buttons, each of which may have a description. The ref and any other
 * props go to its `<fieldset>`.
 */
export const RadioControl = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, RadioControlProps>(
  function RadioControl({ options, selected, value = selected, ...rest }, ref) {
    return (
      <RadioGroup {...rest} ref={ref} value={value}>
        {options.map(({ label, description, ...option }) => (
          <ChoiceFrame key={option.value} label={label} help={description} className="quoin-radio-option">
            {(links) => (
              <Radio
                {...links}
                value={option.value}
                disabled={option.disabled}
                className="quoin-choice__input quoin-radio"
              />
            )}
          </ChoiceFrame>
        ))}
      </RadioGroup>
    );
  },
) as <Value extends RadioValue>(
  props: RadioControlProps<Value> & RefAttributes<HTMLFieldSetElement>,
) => ReactElement;
