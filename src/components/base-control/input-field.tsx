'use client';

import {
  forwardRef,
  useId,
  type InputHTMLAttributes,
  type MouseEvent,
  type PropsWithChildren,
  type ReactNode,
} from 'react';
import { classNames } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';
import { BaseControl, type FieldProps } from './base-control.js';
import { useBaseControlProps } from './use-base-control-props.js';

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
  { label, hideLabelFromVision, help, error, id, className, prefix, suffix, children, after, ...rest },
  ref,
) {
  const affixId = useId();
  const prefixId = prefix ? `${affixId}prefix` : undefined;
  const suffixId = suffix ? `${affixId}suffix` : undefined;
  const { baseControlProps, controlProps } = useBaseControlProps({
    label,
    hideLabelFromVision,
    help,
    error,
    id,
    className,
    hidden: rest.hidden,
    'aria-describedby': classNames(prefixId, suffixId, rest['aria-describedby']),
  });

  return (
    <BaseControl {...baseControlProps}>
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
    </BaseControl>
  );
});
