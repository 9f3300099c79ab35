'use client';

import { forwardRef, useRef, type InputHTMLAttributes } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import type { FieldProps } from '../base-control/base-control.js';
import { ChoiceFrame } from '../base-control/choice-frame.js';
import { ChoiceInput } from '../base-control/choice-input.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { classNames, flag } from '../class-names.js';

export interface CheckboxControlProps
  extends
    Omit<FieldProps, 'help'>,
    Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange' | 'type' | 'children' | 'readOnly'> {
  /** A hint below the label, or a function that gives one from whether it is on. */
  help?: FieldProps['help'] | ((checked: boolean) => FieldProps['help']);
  /** Whether it is on, if the owner keeps that. */
  checked?: boolean;
  /** Whether it is on at first, and after its form is reset. Default: the first `checked`, or `false`. */
  defaultChecked?: boolean;
  /** Called with whether it is on, at each press and when a form's reset changes that. */
  onChange?: (checked: boolean) => void;
  /** Shows that only some of the things it stands for are checked. Default: `false`. */
  indeterminate?: boolean;
  /** What a form submits while it is on. A boolean, as form libraries give, is taken as `checked`. Default: "on". */
  value?: string | boolean;
}

/** A native checkbox with its label beside it. The ref and any other props go to its `<input>`. */
export const CheckboxControl = /* @__PURE__ */ forwardRef<HTMLInputElement, CheckboxControlProps>(
  function CheckboxControl({ label, hideLabelFromVision, help, error, id, className, ...props }, ref) {
    const { value, checked, defaultChecked, onChange, ...rest } = props;
    const isState = typeof value === 'boolean' || value === null;
    const isSwitch = rest.role === 'switch';
    useRegisterCheck(onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const refs = useMergeRefs([ref, inputRef]);
    const [isOn, setIsOn] = useFieldValue(
      inputRef,
      { value: checked === undefined && isState ? value : checked, defaultValue: defaultChecked, onChange },
      false,
    );
    return (
      <ChoiceFrame
        {...{ label, hideLabelFromVision, error, id }}
        className={classNames(isSwitch && 'quoin-switch-field', className)}
        help={typeof help === 'function' ? help(Boolean(isOn)) : help}
        hidden={rest.hidden}
        data-checked={flag(isOn && !rest.indeterminate)}
        data-indeterminate={flag(rest.indeterminate)}
        data-disabled={flag(rest.disabled)}
        describedBy={rest['aria-describedby']}
      >
        {(links) => (
          <ChoiceInput
            {...rest}
            {...links}
            ref={refs}
            type="checkbox"
            {...(!isState && value !== undefined && { value })}
            className={classNames('quoin-choice__input', isSwitch ? 'quoin-switch' : 'quoin-checkbox')}
            checked={Boolean(isOn)}
            onChange={(event) => setIsOn(event.target.checked)}
          />
        )}
      </ChoiceFrame>
    );
  },
);
