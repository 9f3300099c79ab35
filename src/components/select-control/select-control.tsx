'use client';

import { ChevronDown } from 'lucide-react';
import { forwardRef, useRef, type ReactNode, type SelectHTMLAttributes } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { BaseControl, type FieldProps } from '../base-control/base-control.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { flag } from '../class-names.js';
import { Icon } from '../icon/icon.js';
import { wrapMixedText } from '../wrap-text.js';

interface Option {
  /** Its text in the list. */
  label: string;
  /** What `onChange` is given when it is chosen. */
  value: string;
  /** Whether it cannot be chosen. Default: false. */
  disabled?: boolean;
}

interface OptionGroup {
  /** The heading above its options. */
  label: string;
  /** The options under the heading. */
  options: readonly Option[];
  /** Whether none of them can be chosen. Default: false. */
  disabled?: boolean;
}

interface SharedProps
  extends
    FieldProps,
    Omit<
      SelectHTMLAttributes<HTMLSelectElement>,
      'value' | 'defaultValue' | 'onChange' | 'multiple' | 'size' | 'prefix'
    > {
  /** The options, each `{ label, value, disabled }`, and groups of them, each `{ label, options, disabled }`. */
  options?: readonly (Option | OptionGroup)[];
  /** Where the label stands: above, below, beside the select, or at the far edge from it. Default: `top`. */
  labelPosition?: 'top' | 'bottom' | 'side' | 'edge';
  /** The height of the select, or as a number how many options it shows at once. Default: `default`. */
  size?: 'default' | 'compact' | 'small' | number;
  /** `minimal` has no border, and is only as wide as its text. Default: `default`. */
  variant?: 'default' | 'minimal';
  /** An icon or a sign at the start of the box. Default: none. */
  prefix?: ReactNode;
  /** An icon or a sign in place of the arrow. Default: none. */
  suffix?: ReactNode;
  /** `<option>` and `<optgroup>` elements, which follow any `options`. */
  children?: ReactNode;
}

interface SingleProps extends SharedProps {
  /** Whether several options can be chosen, which makes the value an array. Default: `false`. */
  multiple?: false;
  /** The value of the chosen option, if the owner keeps it. */
  value?: string;
  /** The choice at first, and after its form is reset. Default: the first `value`, or the first option. */
  defaultValue?: string;
  /** Called with each new choice, and when a form's reset changes it. */
  onChange?: (value: string) => void;
}

interface MultipleProps extends SharedProps {
  /** Whether several options can be chosen, which makes the value an array. Default: `false`. */
  multiple: true;
  /** The values of the chosen options, if the owner keeps them. */
  value?: readonly string[];
  /** The choice at first, and after its form is reset. */
  defaultValue?: readonly string[];
  /** Called with each new choice, and when a form's reset changes it. */
  onChange?: (value: string[]) => void;
}

export type SelectControlProps = SingleProps | MultipleProps;

type Choice = string | readonly string[];

const NONE: Choice = [];

function renderOption(option: Option | OptionGroup, index: number) {
  const { label, disabled } = option;
  return 'options' in option ? (
    <optgroup key={index} label={label} disabled={disabled}>
      {option.options.map(renderOption)}
    </optgroup>
  ) : (
    <option key={index} value={option.value} disabled={disabled}>
      {label}
    </option>
  );
}

/** The value that a select shows when it is given none. */
function firstValue(select: HTMLSelectElement | null): string {
  const options = [...(select?.options ?? [])];
  if (options.some(({ value }) => value === '')) return '';
  return options.find(({ disabled }) => !disabled)?.value ?? '';
}

/**
 * A labelled native select, for one choice or several from a list. For a long list, use `ComboboxControl`. The ref
 * and any other props go to its `<select>`.
 */
export const SelectControl = /* @__PURE__ */ forwardRef<HTMLSelectElement, SelectControlProps>(
  function SelectControl(
    { label, hideLabelFromVision, help, error, id, className, options, children, ...props },
    ref,
  ) {
    const { value, defaultValue, onChange, labelPosition, size, variant, prefix, suffix, ...rest } = props;
    useRegisterCheck(onChange);
    const selectRef = useRef<HTMLSelectElement>(null);
    const report = onChange as ((value: Choice) => void) | undefined;
    const [choice, setChoice] = useFieldValue<Choice>(
      selectRef,
      { value, defaultValue, onChange: (next) => report?.(next || firstValue(selectRef.current)) },
      rest.multiple ? NONE : '',
    );

    // A reset returns to the defaults behind React's back, so the defaults follow the state.
    useClientLayoutEffect(() => {
      const chosen = new Set([choice].flat().map(String));
      for (const option of selectRef.current?.options ?? [])
        option.defaultSelected = chosen.has(option.value);
    });

    const rows = Number(size) || undefined;
    const isList = rest.multiple || Number(rows) > 1;
    return (
      <BaseControl
        {...{ label, hideLabelFromVision, help, error, id, className }}
        hidden={rest.hidden}
        data-disabled={flag(rest.disabled)}
        data-label-position={labelPosition}
      >
        <div
          className="quoin-select"
          data-list={flag(isList)}
          data-size={rows ? undefined : size}
          data-variant={variant}
        >
          {prefix && !isList ? <span className="quoin-select__prefix">{wrapMixedText(prefix)}</span> : null}
          <select
            {...rest}
            ref={useMergeRefs([ref, selectRef])}
            className="quoin-input quoin-select__input"
            size={rows}
            value={choice}
            onChange={({ target }) =>
              setChoice(
                target.multiple ? [...target.selectedOptions].map(({ value }) => value) : target.value,
              )
            }
          >
            {options?.map(renderOption)}
            {children}
          </select>
          {!isList && (
            <span className="quoin-select__arrow">
              {suffix ? wrapMixedText(suffix) : <Icon icon={ChevronDown} />}
            </span>
          )}
        </div>
      </BaseControl>
    );
  },
);
