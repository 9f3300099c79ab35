'use client';
import { forwardRef } from 'react';
import { DropdownMenu, type DropdownMenuProps } from '../dropdown-menu/dropdown-menu.js';

export type ToolbarDropdownMenuProps = DropdownMenuProps;

/** A `DropdownMenu` whose button is an item of a `Toolbar`. */
export const ToolbarDropdownMenu = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToolbarDropdownMenuProps>(
  function ToolbarDropdownMenu({ toggleProps, ...rest }, ref) {
    return (
      <DropdownMenu
        {...rest}
        ref={ref}
        toggleProps={{ variant: 'tertiary', accessibleWhenDisabled: true, ...toggleProps }}
      />
    );
  },
);
