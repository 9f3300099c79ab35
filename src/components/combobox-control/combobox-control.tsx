'use client';
import { Check, ChevronDown, X } from 'lucide-react';
import { forwardRef, useEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { speak } from '../../a11y/speak.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { afterPress } from '../base-control/after-press.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useDraftReset } from '../base-control/use-form-reset.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { Button } from '../button/button.js';
import { classNames } from '../class-names.js';
import { Icon } from '../icon/icon.js';
import { arrange } from '../listbox/arrange.js';
import { ListboxField, type ListboxInputProps } from '../listbox/listbox-field.js';
import { findNamed, type ListOption } from '../listbox/options.js';
import { useFoundOptions } from '../listbox/use-found-options.js';
import { useListbox } from '../listbox/use-listbox.js';
import { useLoadedOptions, type LoadOptions } from '../listbox/use-loaded-options.js';

export type ComboboxOption = ListOption;

export interface ComboboxControlProps extends ListboxInputProps {
  /** The choices, each `{ value, label, group?, keywords?, disabled? }`. With `loadOptions` they only name the value. Default: none. */
  options?: readonly ComboboxOption[];
  /** Fetches the choices for what is typed, which are shown as they come. Late replies are dropped, and a failure can be retried. */
  loadOptions?: LoadOptions<ComboboxOption>;
  /** The value of the chosen option, if the owner keeps it. `null` is no choice. */
  value?: string | null;
  /** The value at first, and after its form is reset. Default: the first `value`, or `null`. */
  defaultValue?: string | null;
  /** Called with each new value, or with `null` when the field is cleared. */
  onChange?: (value: string | null) => void;
  /** Called with the text as it is typed, and with `''` when the search ends. `options` given in answer are shown as they are. */
  onFilterValueChange?: (text: string) => void;
  /** Says that the owner is fetching `options`. Text that is left meanwhile waits for them. Default: false. */
  isLoading?: boolean;
  /** Whether the choice can be cleared, by a button or by deleting the text. Default: true. */
  allowReset?: boolean;
  /** Whether the list opens as the field takes focus. Default: false. */
  expandOnFocus?: boolean;
  /** `selected` is spoken when an option is chosen. Default: none, as the field then shows its label. */
  messages?: { selected?: string };
}

const none: readonly ComboboxOption[] = [];

function describeUnchosen({ __ }: Translator, isWaiting: boolean, namesakes: number): string {
  if (isWaiting) return __('The options are still loading.', 'quoin');
  return namesakes > 1
    ? __('Several options have this name. Choose one from the list.', 'quoin')
    : __('No option has this name. Choose one from the list.', 'quoin');
}

/**
 * A labelled field for one choice from a long list, which typing narrows whatever its case and accents. The options
 * can come from a server, and past 100 only those in view are rendered. A form gets the option's value. Text that
 * names no option stays, with an error, and blocks the form. The ref and any other props go to its `<input>`.
 */
export const ComboboxControl = /* @__PURE__ */ forwardRef<HTMLInputElement, ComboboxControlProps>(
  function ComboboxControl(
    {
      options = none,
      loadOptions,
      value: givenValue,
      defaultValue,
      onChange,
      onFilterValueChange,
      isLoading,
      allowReset = true,
      expandOnFocus,
      messages,
      className,
      ...rest
    },
    ref,
  ) {
    const i18n = useI18n();
    const { __ } = i18n;
    useRegisterCheck(onChange);
    const inputRef = useRef<HTMLInputElement>(null);
    const [value, setValue] = useFieldValue(inputRef, { value: givenValue, defaultValue, onChange }, null);
    const [typed, setTyped] = useState<string>();
    // Whether the user has finished with the text, by Enter or by leaving. It is then settled as soon as it can be.
    const [isFinished, setFinished] = useState(false);
    const [typedOver, setTypedOver] = useState(value);
    if (typedOver !== value) {
      setTypedOver(value);
      if (isFinished) setTyped(undefined);
    }
    const [wantsOpen, setOpen] = useState(false);
    const isEditable = !useIsInDisabledFieldset(inputRef) && !rest.disabled && !rest.readOnly;
    if (wantsOpen && !isEditable) setOpen(false);
    const isOpen = wantsOpen && isEditable;
    const query = typed ?? '';

    const loaded = useLoadedOptions(loadOptions, query, isOpen || query !== '');
    const { found, namesakes, isStale } = useFoundOptions(options, query, {
      tellsOwner: Boolean(onFilterValueChange),
      isLoading,
    });
    const offered = loadOptions ? (loaded.options ?? none) : found;
    const isWaiting = isLoading || loaded.isLoading;

    // A search can replace the options, and an undo or a reset can go back to a value that they no longer hold.
    const [labels] = useState(() => new Map<string | null, string>());
    const hasValue = (option: ComboboxOption) => option.value === value;
    const current = useMemo(
      () =>
        value === null
          ? undefined
          : [...(loaded.options ?? none), ...options].find((one) => one.value === value),
      [loaded.options, options, value],
    );
    if (current) labels.set(value, current.label);

    const candidates = loadOptions ? offered : namesakes;
    const named = useMemo(() => arrange(findNamed(candidates, query)).options, [candidates, query]);
    /** What the text means as it stands: no choice, the one option that it names, or else nothing yet. */
    const meant = query.trim()
      ? (named.find(hasValue) ?? (named.length === 1 ? named[0] : undefined))
      : typed !== undefined && allowReset
        ? null
        : undefined;
    const failure = loaded.hasFailed
      ? __('The options could not be loaded. Press Enter to try again.', 'quoin')
      : undefined;

    const list = useListbox({
      options: offered,
      query,
      isOpen,
      // Enter must not take an answer to an earlier query.
      activateFirst: query.trim() !== '' && !isWaiting && !isStale,
      preferred: isWaiting ? undefined : (meant ?? named[0]),
      status: failure ?? (isWaiting ? __('Loading…', 'quoin') : undefined),
      onChoose: choose,
    });

    // A form must not be sent with a value other than the one that shows.
    const fault = query.trim() && (failure ?? describeUnchosen(i18n, Boolean(isWaiting), named.length));
    useEffect(() => inputRef.current?.setCustomValidity(fault), [fault]);
    useEffect(() => {
      if (isFinished && isEditable && meant !== undefined) choose(meant);
    });

    function endSearch() {
      setOpen(false);
      setTyped(undefined);
      setFinished(false);
      if (typed) onFilterValueChange?.('');
    }
    useDraftReset(inputRef, endSearch);

    function choose(option: ComboboxOption | null) {
      endSearch();
      if (option) labels.set(option.value, option.label);
      if (option && messages?.selected) speak(messages.selected);
      const next = option?.value ?? null;
      if (next !== value) setValue(next);
    }

    function finish(input: Element, staysOpen: boolean) {
      if (meant !== undefined) return choose(meant);
      if (!query.trim()) return endSearch();
      setOpen(staysOpen);
      afterPress(input, () => setFinished(true));
    }

    function handleOtherKey(event: KeyboardEvent) {
      if (event.key === 'Tab' && list.active) {
        choose(list.active);
      } else if (event.key === 'Escape' && typed !== undefined) {
        event.preventDefault();
        event.stopPropagation();
        endSearch();
      } else if (event.key === 'Enter' && (isOpen || typed !== undefined)) {
        event.preventDefault();
        if (loaded.hasFailed) loaded.retry();
        else finish(event.currentTarget, true);
      }
    }

    function clear() {
      inputRef.current?.focus();
      choose(null);
      speak(__('Cleared', 'quoin'));
    }

    return (
      <ListboxField
        {...rest}
        className={classNames('quoin-combobox-control', className)}
        error={(isFinished && !isWaiting && !list.active && meant === undefined && fault) || rest.error}
        inputRef={useMergeRefs([ref, inputRef])}
        state={list}
        text={typed ?? labels.get(value) ?? value ?? ''}
        submits={[value ?? '']}
        opensOn={typed === undefined && !current?.disabled ? current : undefined}
        onOpenChange={setOpen}
        onOtherKey={handleOtherKey}
        onChange={({ target }) => {
          setTyped(target.value);
          setFinished(false);
          setOpen(true);
          onFilterValueChange?.(target.value);
        }}
        onFocus={(event) => {
          rest.onFocus?.(event);
          // So that typing starts a search, and does not add to the label.
          if (typed === undefined && isEditable) event.target.select();
          if (expandOnFocus) setOpen(true);
        }}
        // A search outlasts a visit to another window.
        onInputBlur={(input) => hasFocusWithin(input) || finish(input, false)}
        renderOption={(option) => (
          <>
            <span className="quoin-listbox__label">{option.label}</span>
            {hasValue(option) && <Icon icon={Check} size={16} />}
          </>
        )}
        action={
          loaded.hasFailed && (
            <Button size="small" tabIndex={-1} onClick={loaded.retry}>
              {__('Try again', 'quoin')}
            </Button>
          )
        }
        after={
          <>
            {allowReset && isEditable && value && (
              <button
                type="button"
                tabIndex={-1}
                aria-label={__('Clear', 'quoin')}
                className="quoin-focusable quoin-listbox-field__remove"
                onClick={clear}
              >
                <Icon icon={X} size={16} />
              </button>
            )}
            <Icon icon={ChevronDown} size={16} className="quoin-combobox-control__arrow" />
          </>
        }
      />
    );
  },
);
