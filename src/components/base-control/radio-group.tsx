'use client';

import {
  createContext,
  forwardRef,
  useContext,
  useEffect,
  useId,
  useMemo,
  useRef,
  type FieldsetHTMLAttributes,
  type InputHTMLAttributes,
} from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import type { FieldProps } from './base-control.js';
import { ChoiceInput } from './choice-input.js';
import { GroupField } from './group-field.js';
import { followArrow } from './radio-arrows.js';
import { useFieldValue } from './use-field-value.js';
import { useRegisterCheck } from './use-register-check.js';

/** `null` is no choice. */
export type RadioValue = string | number | null;

export interface RadioGroupProps<Value extends RadioValue = RadioValue>
  extends FieldProps, Omit<FieldsetHTMLAttributes<HTMLFieldSetElement>, 'defaultValue' | 'onChange'> {
  /** The value of the chosen option, if the owner keeps it. `null` is no choice. */
  value?: Value;
  /** The choice at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: Value;
  /** Called with the value of the chosen option, or with `null` when a form's reset leaves none chosen. */
  onChange?(value: Value): void;
  /** The name under which a form submits the choice. Default: it is not submitted. */
  name?: string;
  /** Whether a form needs a choice. Default: `false`. */
  required?: boolean;
  /** Turns every option off. Default: `false`. */
  disabled?: boolean;
}

interface Group extends Pick<RadioGroupProps, 'name' | 'form' | 'required'> {
  chosen: RadioValue;
  choose: { readonly current: (value: RadioValue) => void };
}

const GroupContext = /* @__PURE__ */ createContext<Group | null>(null);

/** A labelled group that keeps the choice among the `Radio`s inside it. */
export const RadioGroup = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, RadioGroupProps>(
  function RadioGroup({ value, defaultValue, onChange, name, required, ...rest }, ref) {
    useRegisterCheck(onChange);
    const groupRef = useRef<HTMLFieldSetElement>(null);
    const [chosen, setChosen] = useFieldValue<RadioValue>(groupRef, { value, defaultValue, onChange }, null);
    const choose = useLatest(setChosen);

    // Only a shared name makes radios a group, but one that the owner did not give has no place in the form's data.
    const ownName = useId();
    useEffect(() => {
      const root = groupRef.current?.getRootNode();
      const omit = (event: Event) => (event as FormDataEvent).formData.delete(ownName);
      root?.addEventListener('formdata', omit);
      return () => root?.removeEventListener('formdata', omit);
    }, [ownName]);

    return (
      <GroupContext.Provider value={{ name: name || ownName, form: rest.form, required, chosen, choose }}>
        <GroupField
          aria-required={required || undefined}
          {...rest}
          ref={useMergeRefs<HTMLElement>([ref, groupRef])}
          role="radiogroup"
        />
      </GroupContext.Provider>
    );
  },
);

export interface RadioProps extends Omit<
  InputHTMLAttributes<HTMLInputElement>,
  'type' | 'name' | 'checked' | 'defaultChecked' | 'defaultValue' | 'children'
> {
  /** What the group's value is while this option is chosen. */
  value: string | number;
}

/** Whether the group round an option has chosen its value. */
export function useIsChosen(value: string | number): boolean {
  const chosen = useContext(GroupContext)?.chosen ?? null;
  return chosen !== null && String(chosen) === String(value);
}

/** One native radio button of a `RadioGroup`. */
export const Radio = /* @__PURE__ */ forwardRef<HTMLInputElement, RadioProps>(function Radio(props, ref) {
  const group = useContext(GroupContext);
  const checked = useIsChosen(props.value);
  if (!group) throw new Error('Quoin: an option has no group to choose in. Put it in a ToggleGroupControl.');
  const { choose, name, form, required } = group;
  // Every radio hears of a new choice, but only the two that it bears on render their inputs again.
  return useMemo(
    () => (
      <ChoiceInput
        {...props}
        {...{ name, form, required, checked, ref }}
        type="radio"
        onKeyDown={(event) => {
          props.onKeyDown?.(event);
          followArrow(event);
        }}
        onChange={(event) => {
          props.onChange?.(event);
          choose.current(props.value);
        }}
      />
    ),
    [props, name, form, required, checked, ref, choose],
  );
});
