'use client';
import { forwardRef } from 'react';
import { classNames } from '../class-names.js';
import { useMenuButton, type MenuButtonProps } from '../dropdown-menu/use-menu-button.js';

export interface MenubarMenuProps extends Omit<MenuButtonProps, 'text' | 'label'> {
  /** The text of its item in the bar, which also names the menu. */
  label: string;
}

/** One menu of a `Menubar`. It takes the items and props of a `DropdownMenu`. The arrows reach it while it is disabled. */
export const MenubarMenu = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenubarMenuProps>(
  function MenubarMenu({ label, toggleProps, className, ...rest }, ref) {
    return useMenuButton(
      {
        ...rest,
        role: 'menuitem',
        className: classNames('quoin-menubar__item', className),
        toggleProps: { variant: 'tertiary', accessibleWhenDisabled: true, children: label, ...toggleProps },
      },
      ref,
    );
  },
);
