'use client';

import { forwardRef, type KeyboardEvent } from 'react';
import { CheckboxControl, type CheckboxControlProps } from '../checkbox-control/checkbox-control.js';

export type ToggleControlProps = Omit<CheckboxControlProps, 'indeterminate' | 'role'>;

/**
 * A switch for a setting that takes effect at once. It is a native checkbox underneath, so a form submits and resets
 * it. The ref and any other props go to its `<input>`.
 */
export const ToggleControl = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleControlProps>(
  function ToggleControl({ onKeyDown, ...rest }, ref) {
    function handleKeyDown(event: KeyboardEvent<HTMLInputElement>) {
      onKeyDown?.(event);
      if (event.key !== 'Enter' || event.defaultPrevented) return;
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      if (!event.repeat) event.currentTarget.click();
    }

    return <CheckboxControl {...rest} ref={ref} role="switch" onKeyDown={handleKeyDown} />;
  },
);
