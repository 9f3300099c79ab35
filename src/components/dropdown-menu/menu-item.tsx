'use client';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { Check } from 'lucide-react';
import { forwardRef, useContext, type HTMLAttributes, type MouseEvent } from 'react';
import { Icon } from '../icon/icon.js';
import { CloseMenuContext } from './menu-context.js';
import { useMenuItemContent, type MenuItemLook } from './menu-item-content.js';

export interface ItemProps
  extends MenuItemLook, Omit<HTMLAttributes<HTMLButtonElement>, 'children' | 'onChange' | 'onSelect'> {
  /** Whether choosing the item closes the menu. Default: true. */
  closeOnClick?: boolean;
}

export interface MenuItemProps extends ItemProps {
  /** Whether it shows a check mark, with `role="menuitemcheckbox"` or `"menuitemradio"`. */
  isSelected?: boolean;
}

/** A command in a `DropdownMenu`, or in a `NavigableMenu`. */
export const MenuItem = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuItemProps>(function MenuItem(
  { closeOnClick = true, isSelected, role = 'menuitem', onClick, ...rest },
  ref,
) {
  const closeMenu = useContext(CloseMenuContext);
  const checkable = role !== 'menuitem';
  const props = useMenuItemContent(
    rest,
    checkable && <Icon icon={Check} size={16} className="quoin-menu-item__check" />,
  );

  function handleClick(event: MouseEvent<HTMLButtonElement>) {
    if (closeOnClick) closeMenu?.();
    onClick?.(event);
  }

  const button = (
    <button
      {...props}
      ref={ref}
      type="button"
      role={role}
      aria-checked={checkable ? Boolean(isSelected) : undefined}
      onClick={handleClick}
    />
  );
  if (!closeMenu) return button;
  return (
    <Menu.Item asChild disabled={rest.disabled}>
      {button}
    </Menu.Item>
  );
});

export interface MenuCheckboxItemProps extends ItemProps {
  /** Whether it is on. */
  checked: boolean;
  /** Called with its new state. */
  onChange?: (checked: boolean) => void;
}

/** A menu item that turns something on and off. */
export const MenuCheckboxItem = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuCheckboxItemProps>(
  function MenuCheckboxItem({ checked, onChange, onClick, ...rest }, ref) {
    return (
      <MenuItem
        {...rest}
        ref={ref}
        role="menuitemcheckbox"
        isSelected={checked}
        onClick={(event) => {
          onClick?.(event);
          onChange?.(!checked);
        }}
      />
    );
  },
);
