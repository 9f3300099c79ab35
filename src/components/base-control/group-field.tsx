'use client';

import { forwardRef, useId, useRef, type FieldsetHTMLAttributes, type MouseEvent, type Ref } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import type { FieldProps } from './base-control.js';
import { FieldFrame, type FieldFrameProps } from './field-frame.js';
import { partId } from './field-ids.js';
import { delegateFocus, onLeaving } from './whole-field.js';

/** The props of a field whose one value is set through several controls. */
export type GroupFieldProps = FieldProps &
  Omit<FieldsetHTMLAttributes<HTMLElement>, 'defaultValue' | 'onChange' | 'children'>;

/** The ids and the element of a `GroupField`, which is given `groupProps`. */
export function useGroupField(givenId: string | undefined, ref: Ref<HTMLElement>) {
  const uniqueId = useId();
  const id = givenId || uniqueId;
  const groupRef = useRef<HTMLFieldSetElement>(null);
  const groupProps = { id, ref: useMergeRefs<HTMLElement>([ref, groupRef]) };
  return { id, labelId: partId(id, 'label'), groupRef, groupProps };
}

// By selector, since the library that knows the whole tab order would add half again to a small field.
function firstControl(group: HTMLElement): HTMLElement | null {
  const first =
    group.querySelector<HTMLElement>('input[aria-invalid=true]:enabled') ??
    group.querySelector<HTMLElement>(
      ':is([tabindex], input, select, button):not(:disabled, [type=hidden], [tabindex="-1"], legend *)',
    );
  return (
    (first?.matches('[type=radio]') && group.querySelector<HTMLElement>('[type=radio]:enabled:checked')) ||
    first
  );
}

const focusesFirst = /* @__PURE__ */ delegateFocus((group, options) => firstControl(group)?.focus(options));

/**
 * A fieldset of controls that is one field. Its `focus()` and a click on its legend focus the first, or one that is invalid, and `onBlur` is
 * called when focus leaves them all.
 */
export const GroupField = /* @__PURE__ */ forwardRef<
  HTMLElement,
  Omit<FieldFrameProps, 'as' | 'id'> & { id?: string }
>(function GroupField({ onClick, onBlur, ...rest }, ref) {
  const uniqueId = useId();
  function handleClick(event: MouseEvent<HTMLElement>) {
    onClick?.(event);
    const group = event.currentTarget;
    const isOnLabel = (event.target as Element).closest('legend, a, button') === group.firstElementChild;
    if (isOnLabel && !event.defaultPrevented) firstControl(group)?.focus();
  }
  return (
    <FieldFrame
      {...rest}
      id={rest.id || uniqueId}
      as="fieldset"
      ref={useMergeRefs([focusesFirst, ref])}
      onClick={handleClick}
      onBlur={onLeaving(onBlur)}
    />
  );
});
