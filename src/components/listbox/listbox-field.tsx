'use client';
import {
  useRef,
  useState,
  type InputHTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { isComposingKey } from '../../a11y/composing-key.js';
import { blockStep } from '../../a11y/direction.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { BaseControl, type FieldProps } from '../base-control/base-control.js';
import { partId } from '../base-control/field-ids.js';
import { useBaseControlProps } from '../base-control/use-base-control-props.js';
import { onLeaving } from '../base-control/whole-field.js';
import { flag } from '../class-names.js';
import { ListboxPopup } from './listbox-popup.js';
import type { ListOption } from './options.js';
import type { ListboxState } from './use-listbox.js';

/** What a field with a list takes as it stands, and hands to its label or its input. */
export interface ListboxInputProps
  extends
    FieldProps,
    Omit<
      InputHTMLAttributes<HTMLInputElement>,
      'value' | 'defaultValue' | 'onChange' | 'type' | 'children'
    > {}

interface ListboxFieldProps<T extends ListOption>
  extends ListboxInputProps, Pick<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  state: ListboxState<T>;
  inputRef: Ref<HTMLInputElement>;
  text: string;
  /** What a form submits under `name`, in place of the text. */
  submits: readonly string[];
  /** Shown in the box, before and after the input. */
  before?: ReactNode;
  after?: ReactNode;
  action?: ReactNode;
  renderOption?: (option: T) => ReactNode;
  /** The option that the list opens on. */
  opensOn?: T;
  onOpenChange(isOpen: boolean): void;
  /** Called when focus leaves the input, even for a button beside it. `onBlur` is for leaving the whole field. */
  onInputBlur(input: HTMLInputElement): void;
  /** Called with a key that neither the owner nor the list has taken. */
  onOtherKey(event: KeyboardEvent<HTMLInputElement>): void;
}

/** A labelled input with a popup list, and the keys and presses that open and close it. */
export function ListboxField<T extends ListOption>({
  label,
  hideLabelFromVision,
  help,
  error,
  id,
  className,
  hidden,
  name,
  state,
  inputRef,
  text,
  submits,
  before,
  after,
  action,
  renderOption,
  opensOn,
  onOpenChange,
  onOtherKey,
  onInputBlur,
  onBlur,
  ...rest
}: ListboxFieldProps<T>) {
  const ownRef = useRef<HTMLInputElement>(null);
  const [box, setBox] = useState<HTMLElement | null>(null);
  const { baseControlProps, controlProps } = useBaseControlProps({
    label,
    hideLabelFromVision,
    help,
    error,
    id,
    className,
    hidden,
    'aria-describedby': rest['aria-describedby'],
  });

  function open() {
    onOpenChange(true);
    if (opensOn) state.activate(opensOn);
  }

  function handleKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    rest.onKeyDown?.(event);
    if (event.defaultPrevented || isComposingKey(event.nativeEvent) || rest.readOnly) return;
    const { key, altKey } = event;
    const isArrow = blockStep(key) && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    if (state.isOpen && (key === 'Escape' || (isArrow && altKey && key === 'ArrowUp'))) {
      event.preventDefault();
      event.stopPropagation();
      onOpenChange(false);
    } else if (!state.isOpen && isArrow && (!altKey || key === 'ArrowDown')) {
      if (!altKey) state.handleKey(event);
      event.preventDefault();
      open();
    } else if (!state.handleKey(event)) {
      // A screen reader follows the caret only while no option is active.
      if (state.active && /^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) state.activate(undefined);
      onOtherKey(event);
    }
  }

  const isOnControl = ({ target }: MouseEvent, selector: string) =>
    box?.contains((target as Element).closest(selector));

  function handleClick(event: MouseEvent) {
    const input = box?.querySelector('input');
    if (!input?.matches(':enabled') || isOnControl(event, 'button')) return;
    input.focus();
    if (rest.readOnly) return;
    if (!state.isOpen) open();
    else if (!isOnControl(event, 'input')) onOpenChange(false);
  }

  return (
    <BaseControl {...baseControlProps} data-disabled={flag(rest.disabled)} onBlur={onLeaving(onBlur, ownRef)}>
      <div
        ref={setBox}
        role="presentation"
        className="quoin-input-box"
        onMouseDown={(event) => isOnControl(event, 'input') || event.preventDefault()}
        onClick={handleClick}
      >
        {before}
        <input
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          {...rest}
          {...controlProps}
          {...state.ownerProps}
          ref={useMergeRefs([inputRef, ownRef])}
          type="text"
          className="quoin-input-box__input"
          value={text}
          onKeyDown={handleKeyDown}
          onBlur={({ target }) => onInputBlur(target)}
        />
        {after}
      </div>
      {name &&
        submits.map((value) => (
          <input
            key={value}
            type="hidden"
            name={name}
            value={value}
            form={rest.form}
            disabled={rest.disabled}
          />
        ))}
      {state.isOpen && (
        <ListboxPopup
          state={state}
          anchor={box}
          action={action}
          onLeave={() => onOpenChange(false)}
          renderOption={renderOption}
          aria-labelledby={partId(controlProps.id, 'label')}
        />
      )}
    </BaseControl>
  );
}
