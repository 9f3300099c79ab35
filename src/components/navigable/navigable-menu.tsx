'use client';
import { forwardRef, type AriaRole } from 'react';
import type { NameProps } from '../accessible-name.js';
import { Navigable, type NavigationProps } from './navigable.js';
import { useMenuMovement } from './use-menu-movement.js';

interface OwnProps extends NavigationProps {
  /** The menu's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** Which arrows move focus. Default: "vertical". */
  orientation?: 'vertical' | 'horizontal' | 'both';
  /** The ARIA role, which the items must suit: `menuitem` in a menu, `tab` in a tablist. Default: "menu". */
  role?: AriaRole;
}

export type NavigableMenuProps = OwnProps & NameProps;

/**
 * A list of items that is one tab stop, moved through with the arrows, Home, End and by typing a name.
 * It brings behaviour and no looks, and asks no `tabIndex` of its items.
 */
export const NavigableMenu = /* @__PURE__ */ forwardRef<HTMLDivElement, NavigableMenuProps>(
  function NavigableMenu({ label, orientation = 'vertical', role = 'menu', ...rest }, ref) {
    const move = useMenuMovement(orientation);
    const oriented =
      orientation !== 'both' && /^(menu|menubar|tablist|toolbar|listbox|radiogroup|tree)$/.test(role);
    return (
      <Navigable
        aria-label={label}
        aria-orientation={oriented ? orientation : undefined}
        {...rest}
        ref={ref}
        role={role}
        widget="NavigableMenu"
        move={move}
      />
    );
  },
);
