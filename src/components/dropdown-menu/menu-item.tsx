'use client';
import { Check } from 'lucide-react';
import { forwardRef, useContext, type HTMLAttributes, type MouseEvent } from 'react';
import { flag } from '../class-names.js';
import { Icon } from '../icon/icon.js';
import { useLinkTag } from '../link/router-link.js';
import { MenuContext } from './menu-context.js';
import { useMenuItemContent, type MenuItemLook } from './menu-item-content.js';

export interface ItemProps
  extends MenuItemLook, Omit<HTMLAttributes<HTMLButtonElement>, 'children' | 'onChange' | 'onSelect'> {
  /** Whether choosing the item closes the menu. Default: true. */
  closeOnClick?: boolean;
}

export interface MenuItemProps extends ItemProps {
  /** Whether it shows a check mark, with `role="menuitemcheckbox"` or `"menuitemradio"`. */
  isSelected?: boolean;
  /** Makes it a link to this address, through the app's router. */
  href?: string;
  /** With `href`: where the link opens. */
  target?: string;
  /** With `href`: downloads the file, under this name if one is given. */
  download?: string | boolean;
  /** With `href`: how the address is related to this page, such as "nofollow". */
  rel?: string;
}

/** A command or a link in a `DropdownMenu`, a `ContextMenu`, a `Menubar` or a `NavigableMenu`. */
export const MenuItem = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuItemProps>(function MenuItem(
  { closeOnClick = true, isSelected, role = 'menuitem', onClick, href, target, download, rel, ...rest },
  ref,
) {
  const menu = useContext(MenuContext);
  const Anchor = useLinkTag({ href, target, download });
  const checkable = role !== 'menuitem';
  const props = useMenuItemContent(
    rest,
    checkable && <Icon icon={Check} size={16} className="quoin-menu-item__check" />,
  );

  function handleClick(event: MouseEvent<HTMLButtonElement>) {
    if (closeOnClick) menu?.close();
    onClick?.(event);
  }

  // A link cannot be disabled.
  const isLink = href !== undefined && !rest.disabled;
  const Tag = (isLink ? Anchor : 'button') as 'button';
  return (
    <Tag
      tabIndex={menu ? -1 : undefined}
      {...props}
      {...(isLink ? { href, target, download, rel, disabled: undefined } : { type: 'button' })}
      ref={ref}
      role={role}
      aria-checked={checkable ? Boolean(isSelected) : undefined}
      data-checked={flag(checkable && isSelected)}
      data-disabled={flag(rest.disabled)}
      onClick={handleClick}
    />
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
