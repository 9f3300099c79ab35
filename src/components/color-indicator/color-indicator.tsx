import { forwardRef, type HTMLAttributes } from 'react';
import { classNames, flag } from '../class-names.js';
import { isOneCssValue } from '../css-value.js';

export interface ColorIndicatorProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** Any CSS colour or gradient. Default: none, which shows a struck-out disc. */
  colorValue?: string | null;
}

/** A disc of a colour or gradient, over a chequerboard that shows through any transparency. Name the colour beside it. */
export const ColorIndicator = /* @__PURE__ */ forwardRef<HTMLSpanElement, ColorIndicatorProps>(
  function ColorIndicator({ colorValue, className, ...rest }, ref) {
    // A server writes styles out as text, where a semicolon in the colour would start another declaration.
    const background = colorValue && isOneCssValue(colorValue) ? colorValue : undefined;
    return (
      <span
        {...rest}
        ref={ref}
        className={classNames('quoin-color-indicator', className)}
        data-empty={flag(!background)}
      >
        {/* A browser ignores a value that is no colour, and would go on showing the last one. */}
        <span key={background} style={background ? { background } : undefined} />
      </span>
    );
  },
);
