'use client';
import { useId, type ReactNode } from 'react';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { classNames, flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { joinText, wrapText } from '../wrap-text.js';

export interface MenuItemLook {
  /** An icon before the text. */
  icon?: IconSource;
  /** A second line, which describes the item. */
  info?: string;
  /** A shortcut to show, such as "Mod+D". The menu does not listen for it. */
  shortcut?: string;
  /** Marks an action that destroys something. Default: false. */
  isDestructive?: boolean;
  /** Turns the item off, and the arrows skip it. Default: false. */
  disabled?: boolean;
  /** The item's text. */
  children: ReactNode;
  /** A class for the item. Default: none. */
  className?: string;
}

/** Turns the props that all kinds of item share into attributes and content. `mark` goes at the end of the row. */
export function useMenuItemContent<Props extends MenuItemLook>(
  { icon, info, shortcut, isDestructive, children, className, ...rest }: Props,
  mark?: ReactNode,
) {
  const infoId = useId();
  const keys = useShortcutText(shortcut);
  // Text alone needs no element round it, and a long menu has half as many to style and lay out.
  const text = icon || info || shortcut || mark ? undefined : joinText(children);
  return {
    'aria-keyshortcuts': keys.aria,
    'aria-describedby': info ? infoId : undefined,
    'data-destructive': flag(isDestructive),
    ...rest,
    className: classNames('quoin-ui quoin-focusable quoin-menu-item', className),
    children: text ?? (
      <>
        {icon && <Icon icon={icon} />}
        <span className="quoin-menu-item__text">
          {wrapText(children)}
          {info && (
            <span id={infoId} className="quoin-menu-item__info" aria-hidden>
              {info}
            </span>
          )}
        </span>
        {keys.display && (
          <kbd translate="no" className="quoin-menu-item__shortcut" aria-hidden>
            {keys.display}
          </kbd>
        )}
        {mark}
      </>
    ),
  };
}
