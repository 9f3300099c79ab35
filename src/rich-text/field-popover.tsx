'use client';
import { useRef, useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react';
import { hasFocusWithin } from '../a11y/active-element.js';
import { isComposingKey } from '../a11y/composing-key.js';
import { Popover } from '../components/popover/popover.js';
import type { FieldController } from './field-controller.js';

const keepFromHost = (event: SyntheticEvent) => event.stopPropagation();

interface FieldPopoverProps {
  field: FieldController;
  label: string;
  /** Enter, in any of its inputs. */
  onApply(): void;
  children: ReactNode;
}

/** A small form at a field's selection. It is no `<form>`, as the field may be inside one. */
export function FieldPopover({ field, label, onApply, children }: FieldPopoverProps) {
  const popover = useRef<HTMLDivElement>(null);
  const [anchor] = useState(() => ({
    getBoundingClientRect: () => field.getRect(),
    contextElement: field.element ?? undefined,
  }));

  function applyOnEnter(event: KeyboardEvent) {
    const isInInput = (event.target as Element).matches('input');
    if (event.key !== 'Enter' || !isInInput || isComposingKey(event.nativeEvent)) return;
    // Otherwise Enter submits the host's form.
    event.preventDefault();
    onApply();
  }

  return (
    <Popover
      ref={popover}
      anchor={anchor}
      label={label}
      className="quoin-link-form"
      onClose={() => field.closeForm(popover.current !== null && hasFocusWithin(popover.current))}
      onChange={keepFromHost}
      onInput={keepFromHost}
      onKeyDown={applyOnEnter}
    >
      {children}
    </Popover>
  );
}
