'use client';

import { forwardRef, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { RadioGroup, type RadioGroupProps, type RadioValue } from '../base-control/radio-group.js';
import { flag } from '../class-names.js';

export interface ToggleGroupControlProps<
  Value extends RadioValue = RadioValue,
> extends RadioGroupProps<Value> {
  /** Whether it fills the width of its container. Default: `false`. */
  isBlock?: boolean;
  /** Its `ToggleGroupControlOption`s. */
  children: ReactNode;
}

/**
 * One choice among a few short options, side by side. They are native radio buttons, so the group is one tab stop
 * and the arrow keys choose. The ref and any other props go to its `<fieldset>`.
 */
export const ToggleGroupControl = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, ToggleGroupControlProps>(
  function ToggleGroupControl({ isBlock, children, ...rest }, ref) {
    return (
      <RadioGroup {...rest} ref={ref}>
        <div className="quoin-toggle-group" data-block={flag(isBlock)}>
          {children}
        </div>
      </RadioGroup>
    );
  },
) as <Value extends RadioValue>(
  props: ToggleGroupControlProps<Value> & RefAttributes<HTMLFieldSetElement>,
) => ReactElement;
