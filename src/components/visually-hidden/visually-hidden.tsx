import { forwardRef, type AllHTMLAttributes, type ElementType } from 'react';
import { classNames } from '../class-names.js';

export interface VisuallyHiddenProps extends Omit<AllHTMLAttributes<HTMLElement>, 'as'> {
  /** The element to render. Default: "span". */
  as?: ElementType;
}

/** Content for screen readers alone. If something in it takes focus, as a skip link does, it shows meanwhile. */
export const VisuallyHidden = /* @__PURE__ */ forwardRef<HTMLElement, VisuallyHiddenProps>(
  function VisuallyHidden({ as: Tag = 'span', className, ...rest }, ref) {
    return <Tag {...rest} ref={ref} className={classNames('quoin-visually-hidden', className)} />;
  },
);
