'use client';
import { forwardRef, useId, type HTMLAttributes } from 'react';
import { classNames } from '../class-names.js';
import { wrapText } from '../wrap-text.js';

export interface MenuGroupProps extends HTMLAttributes<HTMLDivElement> {
  /** A heading for the group. */
  label?: string;
}

/** Sets related menu items apart from the rest, under an optional heading. */
export const MenuGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, MenuGroupProps>(function MenuGroup(
  { label, className, children, ...rest },
  ref,
) {
  const id = useId();
  return (
    <div
      role="group"
      aria-labelledby={label ? id : undefined}
      {...rest}
      ref={ref}
      className={classNames('quoin-menu-group', className)}
    >
      {label && (
        <div id={id} className="quoin-ui quoin-menu-group__label" aria-hidden>
          {label}
        </div>
      )}
      {wrapText(children)}
    </div>
  );
});
