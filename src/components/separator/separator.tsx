import { forwardRef, type HTMLAttributes } from 'react';
import { classNames } from '../class-names.js';

export interface SeparatorProps extends Omit<HTMLAttributes<HTMLHRElement>, 'children'> {
  /** The way the line runs. Default: "horizontal". */
  orientation?: 'horizontal' | 'vertical';
  /** Hides it from screen readers, for a line that parts nothing in meaning. Default: false. */
  isDecorative?: boolean;
}

/** A line between groups of content. It has no margin: space it with a `Flex` or a class. */
export const Separator = /* @__PURE__ */ forwardRef<HTMLHRElement, SeparatorProps>(function Separator(
  { orientation = 'horizontal', isDecorative, className, ...rest },
  ref,
) {
  return (
    <hr
      {...(isDecorative
        ? { role: 'none' }
        : orientation === 'vertical' && { 'aria-orientation': orientation })}
      {...rest}
      ref={ref}
      className={classNames('quoin-separator', className)}
      data-orientation={orientation}
    />
  );
});
