import type { MouseEvent } from 'react';
import type { IconSource } from '../icon/icon.js';
import { MenuGroup } from './menu-group.js';
import { MenuItem } from './menu-item.js';

/** A menu item as data. */
export interface MenuControl {
  /** The item's text. */
  title: string;
  /** An icon before the text. */
  icon?: IconSource;
  /** A second line, which describes the item. */
  info?: string;
  /** A shortcut to show, such as "Mod+D". */
  shortcut?: string;
  /** Called when it is chosen. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => void;
  /** Makes it a link to this address, through the app's router. */
  href?: string;
  /** With `href`: where the link opens. */
  target?: string;
  /** With `href`: downloads the file, under this name if one is given. */
  download?: string | boolean;
  /** Turns the item off, and the arrows skip it. Default: false. */
  isDisabled?: boolean;
  /** Marks an action that destroys something. Default: false. */
  isDestructive?: boolean;
  /** Whether it is checked. Giving this makes the item a checkbox, unless `role` makes it a radio. */
  isActive?: boolean;
  /** Default: `menuitemcheckbox` if `isActive` is given, and otherwise `menuitem`. */
  role?: 'menuitem' | 'menuitemcheckbox' | 'menuitemradio';
}

export type Controls = MenuControl[] | MenuControl[][];

function renderControl(control: MenuControl, index: number) {
  const { title, icon, info, shortcut, onClick, isDisabled, isDestructive, isActive, role } = control;
  const { href, target, download } = control;
  return (
    <MenuItem
      key={index}
      {...{ icon, info, shortcut, onClick, isDestructive, href, target, download }}
      role={role ?? (isActive === undefined ? 'menuitem' : 'menuitemcheckbox')}
      isSelected={isActive}
      disabled={isDisabled}
    >
      {title}
    </MenuItem>
  );
}

export function MenuControls({ controls }: { controls: (MenuControl | MenuControl[])[] }) {
  return controls.map((entry, index) =>
    Array.isArray(entry) ? (
      <MenuGroup key={index}>{entry.map(renderControl)}</MenuGroup>
    ) : (
      renderControl(entry, index)
    ),
  );
}
