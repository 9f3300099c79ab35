import { forwardRef, type HTMLAttributes } from 'react';
import { classNames } from '../class-names.js';

export interface SpinnerProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** What is under way, if no text beside it says so. Without it, screen readers skip the spinner. */
  label?: string;
}

/** Shows that something short is under way. It announces nothing itself: use `speak` when the work ends. */
export const Spinner = /* @__PURE__ */ forwardRef<HTMLSpanElement, SpinnerProps>(function Spinner(
  { label, className, ...rest },
  ref,
) {
  const isNamed = label || rest['aria-label'] || rest['aria-labelledby'];
  return (
    <span
      {...(isNamed ? { role: 'progressbar', 'aria-label': label } : { 'aria-hidden': true })}
      {...rest}
      ref={ref}
      className={classNames('quoin-spinner', className)}
    />
  );
});
