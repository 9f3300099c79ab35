'use client';
import { Check, ChevronDown } from 'lucide-react';
import {
  forwardRef,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { BaseControl, type FieldProps } from '../base-control/base-control.js';
import { partId } from '../base-control/field-ids.js';
import { useBaseControlProps } from '../base-control/use-base-control-props.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useRegisterCheck, type RefusesRegister } from '../base-control/use-register-check.js';
import { useValidity } from '../base-control/use-validity.js';
import { classNames, flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { withoutRepeats } from '../listbox/arrange.js';
import { ListboxPopup } from '../listbox/listbox-popup.js';
import { useListbox } from '../listbox/use-listbox.js';
import { useControllable } from '../use-controllable.js';
import { wrapMixedText } from '../wrap-text.js';
import { useSelectKeys } from './use-select-keys.js';

export interface CustomSelectOption {
  /** What identifies it, and what a form submits. An option that repeats a key is left out. */
  key: string;
  /** Its text, by which typing finds it. */
  name: string;
  /** A few words after the name. */
  hint?: ReactNode;
  /** An icon before the name. */
  icon?: IconSource;
  /** What the list shows in place of the name. It must hold no control. */
  content?: ReactNode;
  /** The heading that it stands under. */
  group?: string;
  /** Shows it, but does not let it be chosen. Default: false. */
  disabled?: boolean;
  /** Styles for its row in the list. */
  style?: CSSProperties;
  /** A class for its row in the list. */
  className?: string;
}

export interface CustomSelectChange<Option extends CustomSelectOption = CustomSelectOption> {
  /** The chosen option. When a form's reset leaves none chosen, it has only an empty `key` and `name`. */
  selectedItem: Option;
  /** The field's name and the option's key, where form libraries look for them. */
  target: { name: string | undefined; value: string };
}

export interface CustomSelectControlProps<Option extends CustomSelectOption = CustomSelectOption>
  extends
    FieldProps,
    RefusesRegister,
    Omit<
      ButtonHTMLAttributes<HTMLButtonElement>,
      'value' | 'defaultValue' | 'onChange' | 'onToggle' | 'type' | 'children'
    > {
  /** The choices, each `{ key, name, hint, icon, content, group, disabled, style, className }`. */
  options: readonly Option[];
  /** The chosen option or its key, if the owner keeps it. `null` is no choice. */
  value?: CustomSelectOption | string | null;
  /** The choice at first, and after its form is reset. Default: the first `value`; else the first option, unless it has a `placeholder` or is `required`. */
  defaultValue?: CustomSelectOption | string | null;
  /** Called with `{ selectedItem }` at each new choice, and when a form's reset changes it. */
  onChange?: (change: CustomSelectChange<Option>) => void;
  /** Shown while nothing is chosen. Default: none. */
  placeholder?: string;
  /** The name under which a form submits the chosen option's key. Default: it is not submitted. */
  name?: string;
  /** Whether a form needs a choice. Default: `false`. */
  required?: boolean;
  /** Whether the button also shows the chosen option's hint. Default: `false`. */
  showSelectedHint?: boolean;
  /** A description for screen readers only. Default: none. */
  describedBy?: string;
  /** The height of the button. Default: `default`. */
  size?: 'default' | 'small';
  /** Whether the list is open, if the owner keeps that. */
  open?: boolean;
  /** Whether the list is open at first. Default: `false`. */
  defaultOpen?: boolean;
  /** Called when the list is to open or close. */
  onToggle?: (isOpen: boolean) => void;
}

const keyOf = (choice: CustomSelectControlProps['value']) =>
  choice && typeof choice === 'object' ? choice.key : choice;

const renderHint = ({ hint }: CustomSelectOption) =>
  hint ? <span className="quoin-custom-select__hint">{wrapMixedText(hint)}</span> : null;

/**
 * A labelled select whose options can have icons, hints, styles or any content. Typing finds an option by its name, and
 * past 100 only those in view are rendered. The ref and any other props go to its `<button>`.
 */
export const CustomSelectControl = /* @__PURE__ */ forwardRef<HTMLButtonElement, CustomSelectControlProps>(
  function CustomSelectControl({ label, hideLabelFromVision, help, error, id, className, ...props }, ref) {
    const { options, value, defaultValue, onChange, placeholder, name, required, ...others } = props;
    const { showSelectedHint, describedBy, size, open, defaultOpen = false, onToggle, ...rest } = others;
    useRegisterCheck(onChange);
    const buttonRef = useRef<HTMLButtonElement>(null);
    const rows = useMemo(
      () =>
        withoutRepeats(
          options.map((option) => {
            const { group, disabled } = option;
            return { value: String(option.key), label: option.name, group, disabled, option };
          }),
        ),
      [options],
    );

    // A form library's `value={undefined}` must not look like a choice.
    const startsEmpty = 'value' in props || defaultValue === null || placeholder !== undefined || required;
    const fallback = startsEmpty ? '' : (rows.find(({ disabled }) => !disabled)?.value ?? '');
    const [held, setKey] = useFieldValue<string | null>(
      buttonRef,
      { value: keyOf(value), defaultValue: keyOf(defaultValue), onChange: report },
      null,
    );
    const key = String(held ?? fallback);
    function report(given: string | null) {
      const next = given ?? fallback;
      const selectedItem = rows.find((row) => row.value === next)?.option ?? { key: next, name: next };
      onChange?.({ selectedItem, target: { name, value: next } });
    }
    const chosen = useMemo(() => rows.find((row) => row.value === key), [rows, key]);
    // A value that is not on offer is still what a form submits, so it is shown.
    const shown = chosen?.option ?? (key ? (typeof value === 'object' && value) || { key, name: key } : null);

    const [wantsOpen, setWantsOpen] = useControllable(open, defaultOpen, onToggle);
    const isOff = useIsInDisabledFieldset(buttonRef) || rest.disabled;
    const isOpen = wantsOpen && !isOff;
    const setOpen = (next: boolean) => void (next !== wantsOpen && setWantsOpen(next));
    // Otherwise the list would come back, without focus, when the field does.
    useEffect(() => void (isOff && setOpen(false)));
    const list = useListbox({
      options: rows,
      query: '',
      isOpen,
      isSelect: true,
      activateFirst: true,
      preferred: chosen?.disabled ? undefined : chosen,
      onChoose(row) {
        setOpen(false);
        if (row.value !== key) setKey(row.value);
      },
    });
    const handleKey = useSelectKeys(list, chosen, setOpen);

    const validity = useValidity({
      isMissing: required && !key,
      form: rest.form,
      disabled: rest.disabled,
      focus: () => buttonRef.current?.focus(),
    });
    const { baseControlProps, controlProps } = useBaseControlProps({
      ...{ label, hideLabelFromVision, help, id, className },
      error: error || validity.error,
      hidden: rest.hidden,
      'aria-describedby': rest['aria-describedby'],
    });
    const noteId = `${controlProps.id}__note`;
    const [anchor, setAnchor] = useState<HTMLElement | null>(null);

    return (
      <BaseControl {...baseControlProps} data-disabled={flag(rest.disabled)}>
        <button
          {...{ 'aria-required': required || undefined, ...rest }}
          {...controlProps}
          {...list.ownerProps}
          ref={useMergeRefs<HTMLButtonElement>([ref, buttonRef, isOpen ? setAnchor : undefined])}
          type="button"
          aria-haspopup="listbox"
          aria-describedby={classNames(controlProps['aria-describedby'], describedBy && noteId) || undefined}
          className="quoin-input quoin-custom-select"
          data-size={size}
          data-open={flag(isOpen)}
          data-empty={flag(!shown)}
          onClick={(event) => {
            rest.onClick?.(event);
            if (event.defaultPrevented) return;
            // Safari does not focus a button on click.
            event.currentTarget.focus();
            setOpen(!isOpen);
          }}
          onKeyDown={(event) => {
            rest.onKeyDown?.(event);
            handleKey(event);
          }}
          onKeyUp={(event) => {
            rest.onKeyUp?.(event);
            // Firefox would click the button.
            if (event.key === ' ') event.preventDefault();
          }}
        >
          {shown?.icon && <Icon icon={shown.icon} size={16} />}
          <span className="quoin-custom-select__name">{shown?.name ?? placeholder}</span>
          {showSelectedHint && shown && renderHint(shown)}
          <Icon icon={ChevronDown} className="quoin-custom-select__arrow" />
        </button>
        {describedBy && (
          <span id={noteId} hidden>
            {describedBy}
          </span>
        )}
        {name && <input type="hidden" name={name} form={rest.form} disabled={rest.disabled} value={key} />}
        {validity.standIn}
        {isOpen && (
          <ListboxPopup
            state={list}
            anchor={anchor}
            onLeave={() => setOpen(false)}
            aria-labelledby={partId(controlProps.id, 'label')}
            selected={key}
            lookOf={({ option }) => option}
            renderOption={({ option, value: own }) => (
              <>
                {option.icon && <Icon icon={option.icon} size={16} />}
                <div className="quoin-listbox__label">{wrapMixedText(option.content ?? option.name)}</div>
                {renderHint(option)}
                <span className="quoin-custom-select__tick">
                  {own === key && <Icon icon={Check} size={16} />}
                </span>
              </>
            )}
          />
        )}
      </BaseControl>
    );
  },
) as <Option extends CustomSelectOption>(
  props: CustomSelectControlProps<Option> & RefAttributes<HTMLButtonElement>,
) => ReactElement;
