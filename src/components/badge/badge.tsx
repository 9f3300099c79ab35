import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { wrapMixedText } from '../wrap-text.js';

export interface BadgeProps extends HTMLAttributes<HTMLSpanElement> {
  /** A word or a number. It must carry the meaning, since not everyone sees the colour. */
  children: ReactNode;
  /** Its colour. Default: "neutral". */
  status?: 'neutral' | 'info' | 'success' | 'warning' | 'error';
  /** An icon before the text. */
  icon?: IconSource;
}

/** A short label for a state, a kind or a count. It is plain text to screen readers, and announces nothing. */
export const Badge = /* @__PURE__ */ forwardRef<HTMLSpanElement, BadgeProps>(function Badge(
  { status = 'neutral', icon, className, children, ...rest },
  ref,
) {
  return (
    <span {...rest} ref={ref} className={classNames('quoin-ui quoin-badge', className)} data-status={status}>
      {icon && <Icon icon={icon} className="quoin-badge__icon" />}
      <span className="quoin-badge__text">{wrapMixedText(children)}</span>
    </span>
  );
});
