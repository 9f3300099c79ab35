'use client';

import { forwardRef, type MouseEvent } from 'react';
import { findTabbable } from '../../a11y/focus-order.js';
import { BaseControl, type BaseControlProps } from './base-control.js';

/** A fieldset of controls. A click on its legend focuses the first, as a click on a label would. */
export const GroupField = /* @__PURE__ */ forwardRef<HTMLElement, Omit<BaseControlProps, 'as'>>(
  function GroupField({ onClick, ...rest }, ref) {
    function handleClick(event: MouseEvent<HTMLElement>) {
      onClick?.(event);
      const group = event.currentTarget;
      const isOnLabel = (event.target as Element).closest('legend')?.parentElement === group;
      if (isOnLabel && !event.defaultPrevented) findTabbable(group)[0]?.focus();
    }
    return <BaseControl {...rest} as="fieldset" ref={ref} onClick={handleClick} />;
  },
);
