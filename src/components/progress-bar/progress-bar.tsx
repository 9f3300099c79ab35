'use client';
import { forwardRef, useRef, type ProgressHTMLAttributes } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useNameCheck, type NameProps } from '../accessible-name.js';
import { classNames } from '../class-names.js';

interface ProgressBarOptions extends Omit<ProgressHTMLAttributes<HTMLProgressElement>, 'children'> {
  /** What is under way. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** How much is done, from 0 to `max`. Without a finite number, the bar shows only that work goes on. */
  value?: number;
  /** The value at which the work is complete. Default: 100. */
  max?: number;
}

export type ProgressBarProps = ProgressBarOptions & NameProps;

/** A native `<progress>` that shows how far a task has come, or with no `value` only that it is under way. */
export const ProgressBar = /* @__PURE__ */ forwardRef<HTMLProgressElement, ProgressBarProps>(
  function ProgressBar({ label, value, max = 100, className, ...rest }, forwardedRef) {
    const ref = useRef<HTMLProgressElement>(null);
    useNameCheck('ProgressBar', ref);
    return (
      <progress
        aria-label={label}
        {...rest}
        ref={useMergeRefs([ref, forwardedRef])}
        className={classNames('quoin-progress-bar', className)}
        max={max}
        value={Number.isFinite(value) ? value : undefined}
      />
    );
  },
);
