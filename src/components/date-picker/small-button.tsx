import { forwardRef, type ButtonHTMLAttributes } from 'react';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';

interface SmallButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: IconSource;
  label: string;
}

/** Looks like a small `IconButton`, but has no tooltip, which would cover the days. */
export const SmallButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, SmallButtonProps>(
  function SmallButton({ icon, label, className, ...rest }, ref) {
    return (
      <button
        type="button"
        aria-label={label}
        {...rest}
        ref={ref}
        className={classNames('quoin-ui quoin-focusable quoin-button', className)}
        data-variant="tertiary"
        data-size="small"
        data-icon-only=""
      >
        <Icon icon={icon} />
      </button>
    );
  },
);
