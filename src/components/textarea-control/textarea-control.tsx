'use client';

import { forwardRef, type TextareaHTMLAttributes } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { flag } from '../class-names.js';
import { BaseControl, type FieldProps } from '../base-control/base-control.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useTextValue } from '../base-control/use-text-value.js';

export interface TextareaControlProps
  extends
    FieldProps,
    Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, 'value' | 'defaultValue' | 'onChange' | 'children'> {
  /** The text, if the owner keeps it. */
  value?: string;
  /** The text at first, and after its form is reset. Default: the first `value`, or `''`. */
  defaultValue?: string;
  /** Called with the text at each edit, and when a form's reset changes it. */
  onChange?: (value: string) => void;
  /** How many lines it shows. Default: `4`. */
  rows?: number;
}

/** A labelled field for several lines of text. The ref and any other props go to its `<textarea>`. */
export const TextareaControl = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, TextareaControlProps>(
  function TextareaControl({ label, hideLabelFromVision, help, error, id, className, ...props }, ref) {
    const { value, defaultValue, onChange, rows = 4, ...rest } = props;
    useRegisterCheck(onChange);
    const [areaRef, textProps] = useTextValue<HTMLTextAreaElement>(props);
    return (
      <BaseControl
        {...{ label, hideLabelFromVision, help, error, id, className }}
        hidden={rest.hidden}
        data-disabled={flag(rest.disabled)}
      >
        <textarea
          {...rest}
          {...textProps}
          ref={useMergeRefs([ref, areaRef])}
          rows={rows}
          className="quoin-input quoin-textarea"
        />
      </BaseControl>
    );
  },
);
