'use client';
import { forwardRef } from 'react';
import { Button, type ButtonProps } from '../button/button.js';

export type ToolbarButtonProps = ButtonProps;

/** A `Button` for a `Toolbar`. While disabled it stays reachable by the arrows, so that it can be discovered. */
export const ToolbarButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToolbarButtonProps>(
  function ToolbarButton(props, ref) {
    return <Button variant="tertiary" accessibleWhenDisabled {...props} ref={ref} />;
  },
);
