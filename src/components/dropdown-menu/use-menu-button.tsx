'use client';
import {
  useId,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
} from 'react';
import { blockStep } from '../../a11y/direction.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { Button, type ButtonOptions, type ButtonProps } from '../button/button.js';
import { classNames } from '../class-names.js';
import type { IconSource } from '../icon/icon.js';
import { useControllable } from '../use-controllable.js';
import type { Entry } from './menu-context.js';
import type { MenuControl } from './menu-controls.js';
import { MenuPopup } from './menu-popup.js';

export interface MenuButtonProps extends Omit<
  ButtonHTMLAttributes<HTMLButtonElement>,
  'children' | 'onToggle'
> {
  /** The name of the button and its menu. Required, unless `text` gives it. */
  label?: string;
  /** Text to show on the button. */
  text?: string;
  /** The button's icon. Default: an ellipsis, if there is no text. */
  icon?: IconSource;
  /** The items as data, in one list or in groups. They come before any children. */
  controls?: MenuControl[] | MenuControl[][];
  /** `MenuItem`, `MenuCheckboxItem`, `MenuRadioGroup`, `MenuGroup` and `SubMenu` elements, or a function giving them. */
  children?: ReactNode | ((menu: { onClose: () => void }) => ReactNode);
  /** Whether it is open, if you control that. */
  open?: boolean;
  /** Whether it starts open. Default: false. */
  defaultOpen?: boolean;
  /** Called with whether it is about to be open. */
  onToggle?: (willOpen: boolean) => void;
  /** Which edge of the button the menu lines up with. Default: "start". */
  align?: 'start' | 'center' | 'end';
  /** More props for the button, such as `variant`. */
  toggleProps?: ButtonOptions;
  /** More props for the menu, such as `className`. */
  menuProps?: HTMLAttributes<HTMLDivElement>;
}

const FIRST: Entry = { at: 'first' };

/** Renders a button and the menu that it opens. As a hook, it adds no component to each row of a list. */
export function useMenuButton(
  {
    label,
    text,
    icon,
    controls,
    children,
    open,
    defaultOpen = false,
    onToggle,
    align = 'start',
    toggleProps,
    menuProps,
    ...rest
  }: MenuButtonProps,
  forwardedRef: Ref<HTMLButtonElement> | undefined,
) {
  const ref = useRef<HTMLButtonElement>(null);
  const [wantsOpen, setOpen] = useControllable(open, defaultOpen, onToggle);
  // A closed menu does not wait for its button, which would be a second render for each row of a list.
  const [{ toggle, entry }, setWay] = useState({ toggle: ref.current, entry: FIRST });
  useClientLayoutEffect(() => {
    if (wantsOpen && toggle !== ref.current) setWay({ toggle: ref.current, entry });
  }, [wantsOpen, toggle, entry]);
  const isOpen = wantsOpen && toggle !== null;
  const id = useId();
  const menuId = menuProps?.id ?? `${id}-menu`;
  const given = toggleProps ? { ...toggleProps, ...rest } : rest;

  function change(willOpen: boolean, next = FIRST) {
    setWay({ toggle: ref.current, entry: next });
    if (willOpen !== wantsOpen) setOpen(willOpen);
  }

  const button: ButtonOptions = {
    id,
    'aria-haspopup': 'menu',
    'aria-expanded': isOpen,
    'aria-controls': isOpen ? menuId : undefined,
    label,
    icon,
    children: text || undefined,
    ...given,
    className: classNames(text && 'quoin-menu-button', toggleProps?.className, rest.className),
    onKeyDown(event) {
      given.onKeyDown?.(event);
      if (wantsOpen && isUnhandledEscape(event)) {
        event.preventDefault();
        event.stopPropagation();
        return change(false);
      }
      const step = blockStep(event.key);
      if (!step || event.defaultPrevented || given.disabled) return;
      // In a vertical toolbar these arrows are the only way on to the next item.
      if (event.currentTarget.closest('[aria-orientation]')?.getAttribute('aria-orientation') === 'vertical')
        return;
      event.preventDefault();
      change(true, { at: step > 0 ? 'first' : 'last' });
    },
    onClick(event) {
      given.onClick?.(event);
      if (event.defaultPrevented) return;
      // Safari does not focus a button on click, and the menu returns focus to whatever had it.
      event.currentTarget.focus({ preventScroll: true });
      change(!wantsOpen);
    },
  };

  return (
    <>
      <Button {...(button as ButtonProps)} ref={useMergeRefs([ref, forwardedRef])} />
      {isOpen && (
        <MenuPopup
          opener={toggle}
          anchor={toggle}
          placement={align === 'center' ? 'bottom' : `bottom-${align}`}
          gap={6}
          entry={entry}
          controls={controls}
          menuProps={{ 'aria-labelledby': button.id, ...menuProps, id: menuId }}
          onClose={() => change(false)}
        >
          {children}
        </MenuPopup>
      )}
    </>
  );
}
