'use client';
import { forwardRef, useEffect, useRef, type HTMLAttributes } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { canFocus, findTabbable } from '../../a11y/focus-order.js';
import { restFocusIn } from '../../a11y/focus-trail.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames, flag } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';
import { switchOff } from './switch-off.js';

export interface DisabledProps extends HTMLAttributes<HTMLDivElement> {
  /** Whether what it holds is off. Changing it mounts nothing afresh. Default: true. */
  isDisabled?: boolean;
}

/**
 * Turns off every control and link inside it, while screen readers can still read them. If one has focus at that
 * moment, focus waits on the wrapper and goes back when they are on again. Its fields are not submitted with a form.
 */
export const Disabled = /* @__PURE__ */ forwardRef<HTMLDivElement, DisabledProps>(function Disabled(
  { isDisabled = true, className, children, ...rest },
  forwardedRef,
) {
  const ref = useRef<HTMLDivElement>(null);
  const fieldsetRef = useRef<HTMLFieldSetElement>(null);
  const waiting = useRef<{ control: HTMLElement; holder: HTMLElement }>(undefined);
  // Read while rendering, since Chromium drops focus as the fieldset is disabled, before any effect runs.
  const focused = useRef<HTMLElement | null>(null);
  if (ref.current && !fieldsetRef.current?.disabled) focused.current = activeElementNear(ref.current);

  useClientLayoutEffect(() => {
    const [root, fieldset, control] = [ref.current, fieldsetRef.current, focused.current];
    if (!isDisabled || !root || !fieldset) return;
    if (control && fieldset.contains(control)) {
      // While a modal inside is open, the wrapper is out of reach.
      const holder = control.closest<HTMLElement>('dialog, .quoin-disabled') ?? root;
      waiting.current = { control, holder };
      restFocusIn([holder]);
    }
    return switchOff(fieldset);
  }, [isDisabled]);

  useEffect(() => {
    if (isDisabled || !waiting.current) return;
    const { control, holder } = waiting.current;
    waiting.current = undefined;
    // After the controls that follow the fieldset have rendered again.
    const timer = setTimeout(() => {
      if (activeElementNear(holder) === holder)
        (canFocus(control) ? control : findTabbable(holder)[0])?.focus();
    });
    return () => clearTimeout(timer);
  }, [isDisabled]);

  return (
    <div
      {...rest}
      ref={useMergeRefs([ref, forwardedRef])}
      className={classNames('quoin-focusable quoin-disabled', className)}
      data-disabled={flag(isDisabled)}
    >
      <fieldset ref={fieldsetRef} role="none" disabled={isDisabled} className="quoin-disabled__fields">
        {wrapMixedText(children)}
      </fieldset>
    </div>
  );
});
