'use client';
import { forwardRef, memo, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { useI18n } from '../../i18n/use-i18n.js';
import type { FieldProps } from '../base-control/base-control.js';
import { ChoiceFrame } from '../base-control/choice-frame.js';
import { ChoiceInput, type ChoiceInputProps } from '../base-control/choice-input.js';
import { GroupField, useGroupField, type GroupFieldProps } from '../base-control/group-field.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { useValidity } from '../base-control/use-validity.js';

type Key = string | number;

export interface CheckboxGroupOption<Value extends Key = string> {
  /** The text beside its checkbox. */
  label: FieldProps['label'];
  /** What the group's value holds while it is checked. */
  value: Value;
  /** A line under the label. Default: none. */
  description?: ReactNode;
  /** Whether it cannot be changed. Default: false. */
  disabled?: boolean;
}

export interface CheckboxGroupProps<Value extends Key = string> extends GroupFieldProps {
  /** The options, each `{ label, value, description, disabled }`. */
  options: readonly CheckboxGroupOption<Value>[];
  /** The values of the checked options, if the owner keeps them. One that is not on offer is kept. */
  value?: readonly Value[] | null;
  /** The values at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: readonly Value[];
  /** Called with all the values, in the order of the options, at each press and when a form's reset changes them. */
  onChange?: (value: Value[]) => void;
  /** The name under which a form submits the values, with an entry for each. Default: they are not submitted. */
  name?: string;
  /** Whether a form needs at least one. Default: `false`. */
  required?: boolean;
  /** The label of a first checkbox that checks or clears all the enabled options. Default: there is none. */
  selectAllLabel?: string;
}

const none: readonly Key[] = [];

type ChoiceProps = Pick<FieldProps, 'label' | 'help'> & ChoiceInputProps & { kind: 'all' | 'option' };

function Choice({ label, help, kind, ...rest }: ChoiceProps) {
  return (
    <ChoiceFrame {...{ label, help }} className={`quoin-checkbox-group__${kind}`}>
      {(links) => (
        <ChoiceInput {...rest} {...links} type="checkbox" className="quoin-choice__input quoin-checkbox" />
      )}
    </ChoiceFrame>
  );
}

type OptionProps = Omit<ChoiceProps, 'kind' | 'onChange'> & {
  at: number;
  toggle: { readonly current: (at: number, isOn: boolean) => void };
};

/** A change renders only the checkbox that it bears on. */
const Option = /* @__PURE__ */ memo(function Option({ at, toggle, ...rest }: OptionProps) {
  return <Choice {...rest} kind="option" onChange={({ target }) => toggle.current(at, target.checked)} />;
});

/**
 * Any number of choices from a short list of native checkboxes, as one field whose value is an array. The ref and any
 * other props go to its `<fieldset>`.
 */
export const CheckboxGroup = /* @__PURE__ */ forwardRef<HTMLElement, CheckboxGroupProps<Key>>(
  function CheckboxGroup(
    { options, value, defaultValue, onChange, name, required, selectAllLabel, ...rest },
    ref,
  ) {
    const { __ } = useI18n();
    const { form } = rest;
    const { groupRef, groupProps } = useGroupField(rest.id, ref);
    useRegisterCheck(onChange);
    const [held, setHeld] = useFieldValue(
      groupRef,
      { value, defaultValue, onChange: (next) => onChange?.([...next]) },
      none,
    );
    const validity = useValidity({
      fault: required && held.length === 0 ? __('Choose at least one.', 'quoin') : '',
      form,
      disabled: rest.disabled,
      focus: () => groupRef.current?.focus(),
    });
    const error = rest.error || validity.error;

    // A form gives numbers back as strings.
    const keysOf = (some: typeof options) => new Set(some.map((option) => String(option.value)));
    const checked = new Set(held.map(String));
    const isChecked = (option: CheckboxGroupOption<Key>) => checked.has(String(option.value));
    const enabled = options.filter(({ disabled }) => !disabled);
    const count = enabled.filter(isChecked).length;
    const submitted = keysOf(enabled);

    function set(some: typeof options, isOn: boolean) {
      const [changed, offered] = [keysOf(some), keysOf(options)];
      const next = options.filter((option) => (changed.has(String(option.value)) ? isOn : isChecked(option)));
      setHeld([...next.map((option) => option.value), ...held.filter((one) => !offered.has(String(one)))]);
    }

    const toggle = useLatest((at: number, isOn: boolean) => set(options.slice(at, at + 1), isOn));

    return (
      <GroupField {...rest} {...groupProps} error={error}>
        {selectAllLabel && (
          <Choice
            kind="all"
            label={selectAllLabel}
            form={form}
            disabled={enabled.length === 0}
            checked={count > 0 && count === enabled.length}
            indeterminate={count > 0 && count < enabled.length}
            onChange={() => set(enabled, count < enabled.length)}
          />
        )}
        <div className="quoin-checkbox-group__options">
          {options.map((option, at) => (
            <Option
              key={option.value}
              label={option.label}
              help={option.description}
              {...{ name, form, at, toggle }}
              value={option.value}
              disabled={option.disabled}
              aria-invalid={error ? true : undefined}
              checked={isChecked(option)}
            />
          ))}
        </div>
        {/* A form leaves out a disabled checkbox, and would lose a value that the field holds. */}
        {name &&
          [...checked].map(
            (one) => submitted.has(one) || <input key={one} type="hidden" {...{ name, form }} value={one} />,
          )}
        {validity.standIn}
      </GroupField>
    );
  },
) as <Value extends Key = string>(
  props: CheckboxGroupProps<Value> & RefAttributes<HTMLElement>,
) => ReactElement;
