import { forwardRef, type HTMLAttributes } from 'react';
import { classNames } from '../class-names.js';

export interface ToolbarGroupProps extends HTMLAttributes<HTMLDivElement> {
  /** The group's name, which a screen reader says on entering it. */
  label?: string;
}

/** Sets related items of a `Toolbar` apart from the rest. An empty group takes no room. */
export const ToolbarGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolbarGroupProps>(
  function ToolbarGroup({ label, className, ...rest }, ref) {
    return (
      <div
        role="group"
        aria-label={label}
        {...rest}
        ref={ref}
        className={classNames('quoin-toolbar-group', className)}
      />
    );
  },
);
