'use client';

import {
  forwardRef,
  useId,
  type InputHTMLAttributes,
  type MouseEvent,
  type PropsWithChildren,
  type ReactNode,
} from 'react';
import { classNames, flag } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';
import type { FieldProps } from './base-control.js';
import { FieldFrame } from './field-frame.js';
import { linkControl } from './field-ids.js';

export interface InputFieldProps
  extends FieldProps, Omit<InputHTMLAttributes<HTMLInputElement>, 'prefix' | 'children'> {
  /** Shown in the box before the text, such as a currency. It is part of the description. */
  prefix?: ReactNode;
  /** Shown in the box after the text, such as a unit. It is part of the description. */
  suffix?: ReactNode;
}

/** The whole box looks like the input, so a press anywhere in it focuses the input. */
function focusInput(event: MouseEvent<HTMLElement>) {
  const box = event.currentTarget;
  const pressed = (event.target as Element).closest('input, select, button, a, [tabindex]');
  if (box.contains(pressed)) return;
  event.preventDefault();
  box.querySelector<HTMLElement>(':scope > input')?.focus();
}

/** A labelled one-line input in a box, on which the text-like fields are built. Children join it in the box, and `after` follows it. */
export const InputField = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  PropsWithChildren<InputFieldProps & { after?: ReactNode }>
>(function InputField(
  {
    label,
    hideLabelFromVision,
    help,
    error,
    id: givenId,
    className,
    prefix,
    suffix,
    children,
    after,
    ...rest
  },
  ref,
) {
  const uniqueId = useId();
  const id = givenId || uniqueId;
  const prefixId = prefix ? `${uniqueId}prefix` : undefined;
  const suffixId = suffix ? `${uniqueId}suffix` : undefined;
  const controlProps = linkControl(id, help, error, classNames(prefixId, suffixId, rest['aria-describedby']));

  return (
    <FieldFrame
      {...{ id, label, hideLabelFromVision, help, error, className }}
      hidden={rest.hidden}
      data-disabled={flag(rest.disabled)}
    >
      <div role="presentation" className="quoin-input-box" onMouseDown={focusInput}>
        {prefixId && (
          <span id={prefixId} className="quoin-input-box__affix">
            {wrapMixedText(prefix)}
          </span>
        )}
        <input {...rest} {...controlProps} ref={ref} className="quoin-input-box__input" />
        {suffixId && (
          <span id={suffixId} className="quoin-input-box__affix">
            {wrapMixedText(suffix)}
          </span>
        )}
        {children}
      </div>
      {after}
    </FieldFrame>
  );
});
