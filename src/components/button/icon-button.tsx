'use client';
import { forwardRef } from 'react';
import type { IconSource } from '../icon/icon.js';
import { Button, type ButtonOptions } from './button.js';

export interface IconButtonProps extends Omit<ButtonOptions, 'children' | 'iconPosition'> {
  /** The icon. */
  icon: IconSource;
  /** Its name, which screen readers say and the tooltip shows. */
  label: string;
  /** A shortcut to show in the tooltip, such as "Mod+S". The button does not listen for it. */
  shortcut?: string;
}

/** A `Button` that shows only an icon. Its label is required, and appears in a tooltip with its shortcut. */
export const IconButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, IconButtonProps>(
  function IconButton(props, ref) {
    return <Button {...props} ref={ref} />;
  },
);
