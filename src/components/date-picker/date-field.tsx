'use client';

import {
  forwardRef,
  useId,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { isComposingKey } from '../../a11y/composing-key.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { partId } from '../base-control/field-ids.js';
import { InputField, type InputFieldProps } from '../base-control/input-field.js';
import { useEarlyText } from '../base-control/use-early-text.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useTypedValue, type Reading } from '../base-control/use-typed-value.js';
import { asEventOf } from '../base-control/whole-field.js';
import { classNames } from '../class-names.js';
import type { IconSource } from '../icon/icon.js';
import { Popover } from '../popover/popover.js';
import { useControllable } from '../use-controllable.js';
import { SmallButton } from './small-button.js';
import { attempt, toTyped, type Reader } from './tokens.js';

/** The props that all four pickers have. */
export interface PickerProps extends Omit<
  InputFieldProps,
  'value' | 'defaultValue' | 'onChange' | 'onToggle' | 'type' | 'min' | 'max' | 'step'
> {
  /** Whether its popover is open, if you control that. */
  open?: boolean;
  /** Whether its popover starts open. Default: `false`. */
  defaultOpen?: boolean;
  /** Called with whether its popover is about to be open. */
  onToggle?: (willOpen: boolean) => void;
}

/** What a calendar or a list is given. */
export interface Chooser {
  reader: Reader;
  /** The value, if it is well formed. */
  value: string | null;
  text: string;
  /** Why the text is refused. */
  error: string | undefined;
  isOpen: boolean;
  /** Whether the field is disabled or read-only. */
  isOff: boolean;
  /** Puts text in the field, as if it had been typed. So what is chosen meets the same rules. */
  enter: (text: string) => void;
  close: () => void;
}

/** What makes a field one of dates, of times or of ranges. A function refuses by throwing a `Refusal`. */
export interface Kind {
  icon: IconSource;
  /** The name of the button, and of the popover. */
  action: string;
  /** A well-formed value. */
  example: string;
  placeholder: (reader: Reader) => string;
  /** Writes a value for people, or gives nothing if it is malformed. */
  show: (reader: Reader, value: string) => string | undefined;
  read: (reader: Reader, text: string) => string;
  /** Refuses a well-formed value that is outside the limits. */
  check: (reader: Reader, value: string) => void;
  /** Shown after the text, unless the owner gives a suffix. */
  suffix?: (reader: Reader, value: string | null) => ReactNode;
  renderChooser: (chooser: Chooser) => ReactNode;
  renderBelow?: (chooser: Chooser) => ReactNode;
  /** What a form submits, if that is not the value under the field's name. */
  entries?: (name: string, value: string | null) => [string, string][];
}

interface DateFieldProps extends PickerProps {
  kind: Kind;
  reader: Reader | undefined;
  inputRef: RefObject<HTMLInputElement | null>;
  value?: string | null;
  defaultValue?: string | null;
  onChange?: (value: string | null) => void;
  inline?: boolean;
}

/** A text input whose value is an ISO string, with a button that opens a way to choose one. */
export const DateField = /* @__PURE__ */ forwardRef<HTMLInputElement, DateFieldProps>(function DateField(
  {
    kind,
    reader,
    inputRef,
    value,
    defaultValue,
    onChange,
    open,
    defaultOpen = false,
    onToggle,
    inline,
    name,
    error,
    className,
    ...rest
  },
  ref,
) {
  const { __ } = useI18n();
  const uniqueId = useId();
  const id = rest.id || uniqueId;
  const [given, setValue] = useFieldValue(inputRef, { value, defaultValue, onChange }, null);
  // Form libraries start a field at '', and plain JavaScript may give a `Date`.
  const held = given ? String(given) : null;
  const written = reader && held ? kind.show(reader, held) : undefined;
  const isMalformed = Boolean(reader && held && !written);
  const valueFault = isMalformed
    ? // translators: %1$s is the value that a program gave a field, and %2$s a well-formed one.
      sprintf(
        __('This field was given “%1$s”, which is not a valid ISO value such as %2$s.', 'quoin'),
        `${held}`,
        kind.example,
      )
    : reader && held
      ? attempt(() => kind.check(reader, held)).fault
      : undefined;

  function read(text: string): Reading<string | null> {
    if (!toTyped(text)) return { value: null };
    return reader ? attempt(() => kind.read(reader, text)) : {};
  }
  const typed = useTypedValue(inputRef, {
    value: held,
    onChange: setValue,
    shown: written ?? held ?? '',
    read,
    valueFault,
  });
  const text = typed.inputProps.value;
  useEarlyText(inputRef, Boolean(reader), text, typed.type);

  const isOff = Boolean(rest.disabled || rest.readOnly);
  const [wantsOpen, setOpen] = useControllable(open, defaultOpen, onToggle);
  const isOpen = wantsOpen && !isOff && !inline;
  const [toggle, setToggle] = useState<HTMLElement | null>(null);
  const chooser = reader && {
    ...{ reader, text, isOpen, isOff },
    error: typed.error,
    value: isMalformed ? null : held,
    enter(next: string) {
      const { value: meant } = read(next);
      if (meant === undefined) {
        typed.type(next);
        return typed.inputProps.onInvalid();
      }
      typed.drop();
      if (meant !== held) setValue(meant);
    },
    close: () => void (isOpen && setOpen(false)),
  };

  function handleKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    rest.onKeyDown?.(event);
    if (event.defaultPrevented || isComposingKey(event.nativeEvent) || isOff) return;
    typed.onKeyDown(event);
    if (event.key !== 'ArrowDown' || inline || event.shiftKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    setOpen(true);
  }

  /** The owner hears of a blur only when the input, the button and the calendar have all been left. */
  function handleBlur(event: FocusEvent<HTMLElement>) {
    const input = inputRef.current;
    const field = input?.closest('.quoin-date-field');
    // Safari gives a pressed button no focus.
    const isWithin = event.relatedTarget
      ? field?.contains(event.relatedTarget)
      : field?.querySelector('button:active');
    if (!input || isWithin) return;
    rest.onBlur?.(asEventOf(input, event));
  }

  // The input keeps its name while it can, so that a form works before hydration.
  const isSubmitted = !kind.entries && text === (held ?? '');
  const entries = !name || isSubmitted ? [] : (kind.entries?.(name, held) ?? [[name, held ?? '']]);
  return (
    <InputField
      type="text"
      autoComplete="off"
      spellCheck={false}
      placeholder={reader && kind.placeholder(reader)}
      suffix={chooser && kind.suffix?.(chooser.reader, typed.error ? null : chooser.value)}
      dir={reader?.format.isRtl ? 'rtl' : 'ltr'}
      {...rest}
      {...typed.inputProps}
      ref={useMergeRefs([ref, inputRef])}
      id={id}
      name={isSubmitted ? name : undefined}
      className={classNames('quoin-date-field', className)}
      error={typed.error ?? (typed.isEditing ? undefined : valueFault) ?? error}
      onKeyDown={handleKeyDown}
      onBlur={(event) => {
        typed.inputProps.onBlur();
        handleBlur(event);
      }}
      onInvalid={(event) => {
        typed.inputProps.onInvalid();
        rest.onInvalid?.(event);
      }}
      after={
        <div role="presentation" className="quoin-date-field__more" onBlur={handleBlur}>
          {chooser && kind.renderBelow?.(chooser)}
          {inline && (
            <div role="group" aria-labelledby={partId(id, 'label')} className="quoin-date-field__inline">
              {chooser && kind.renderChooser(chooser)}
            </div>
          )}
          {isOpen && chooser && toggle && (
            <Popover
              id={`${id}__popover`}
              label={kind.action}
              anchor={toggle}
              placement="bottom-end"
              className="quoin-date-field__popover"
              onClose={chooser.close}
            >
              {kind.renderChooser(chooser)}
            </Popover>
          )}
        </div>
      }
    >
      {!inline && (
        <SmallButton
          ref={setToggle}
          icon={kind.icon}
          label={kind.action}

          className="quoin-date-field__toggle"
          disabled={isOff}
          aria-describedby={partId(id, 'label')}
          aria-haspopup="dialog"
          aria-expanded={isOpen}
          aria-controls={isOpen && chooser && toggle ? `${id}__popover` : undefined}
          onBlur={handleBlur}
          onClick={() => {
            // Safari does not focus a button on click, and the popover returns focus to whatever had it.
            toggle?.focus({ preventScroll: true });
            setOpen(!isOpen);
          }}
        />
      )}
      {entries.map(([key, entry]) => (
        <input key={key} type="hidden" name={key} form={rest.form} disabled={rest.disabled} value={entry} />
      ))}
    </InputField>
  );
});
