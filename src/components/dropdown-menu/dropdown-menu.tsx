'use client';
import { Ellipsis } from 'lucide-react';
import { forwardRef } from 'react';
import { useMenuButton, type MenuButtonProps } from './use-menu-button.js';

export type DropdownMenuProps = MenuButtonProps & ({ label: string } | { text: string });

/**
 * A button that opens a menu of commands, with groups, checkbox and radio items, submenus and shortcuts.
 * Focus returns to the button before an item's action runs, so a dialog that the action opens comes back there.
 * It closes on a press, a swipe, the wheel or focus outside it.
 */
export const DropdownMenu = /* @__PURE__ */ forwardRef<HTMLButtonElement, DropdownMenuProps>(
  function DropdownMenu(props, ref) {
    return useMenuButton(props.icon || props.text ? props : { ...props, icon: Ellipsis }, ref);
  },
);
