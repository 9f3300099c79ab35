'use client';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { ChevronDown, Ellipsis } from 'lucide-react';
import {
  forwardRef,
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { isField, targetOf } from '../../a11y/caret-keys.js';
import { blockStep, isRtlAt } from '../../a11y/direction.js';
import { returnFocusAfterPress, returnFocusTo, useFocusReturn } from '../../a11y/focus-return.js';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { Button, type ButtonOptions } from '../button/button.js';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { useLeave } from '../popover/use-leave.js';
import { useControllable } from '../use-controllable.js';
import { MenuBody } from './menu-body.js';
import { CloseMenuContext } from './menu-context.js';
import { MenuControls, type MenuControl } from './menu-controls.js';
import { stopAfter, useMenuPanel, type Entry } from './use-menu-panel.js';

interface OwnProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'children' | 'onToggle'> {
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

export type DropdownMenuProps = OwnProps & ({ label: string } | { text: string });

/** Stands in for the button as Radix's trigger, by which it places the menu. The button's events are ours. */
const Anchor = /* @__PURE__ */ forwardRef<HTMLButtonElement, { button: HTMLButtonElement }>(function Anchor(
  { button },
  ref,
) {
  useImperativeHandle(ref, () => button, [button]);
  return null;
});

/**
 * A button that opens a menu of commands, with groups, checkbox and radio items, submenus and shortcuts.
 * Focus returns to the button before an item's action runs, so a dialog that the action opens comes back there.
 * It closes on a press, a swipe, the wheel or focus outside it.
 */
export const DropdownMenu = /* @__PURE__ */ forwardRef<HTMLButtonElement, DropdownMenuProps>(
  function DropdownMenu(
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
    },
    forwardedRef,
  ) {
    const [toggle, setToggle] = useState<HTMLButtonElement | null>(null);
    const [wantsOpen, setOpen] = useControllable(open, defaultOpen, onToggle);
    const isOpen = wantsOpen && toggle !== null;
    // Each of Radix's menus hears every key on the page, even while it is closed, and a list may have one in each row.
    const [hasOpened, setHasOpened] = useState(false);
    if (isOpen && !hasOpened) setHasOpened(true);
    const id = useId();
    const menuId = menuProps?.id ?? `${id}-menu`;
    const entry = useRef<Entry>('first');
    const panel = useMenuPanel(entry);
    const buttonProps = { ...toggleProps, ...rest };

    function change(willOpen: boolean, at: Entry = 'first') {
      entry.current = at;
      if (willOpen !== wantsOpen) setOpen(willOpen);
    }

    function close() {
      if (toggle) returnFocusTo(toggle);
      change(false);
    }

    const content = useRef<HTMLDivElement>(null);
    const inside = useLeave({
      isOpen,
      parts: () => [toggle, content.current],
      byWheel: true,
      onLeave({ type }) {
        if (type === 'pointerdown' && toggle) returnFocusAfterPress(toggle);
        change(false);
      },
    });

    // Radix is given no onOpenChange, since it watches the outer window, which a menu in an iframe blurs by opening.
    const dismiss = useLatest(() => change(false));
    useEffect(() => {
      const view = isOpen ? toggle.ownerDocument.defaultView : null;
      const onBlur = () => dismiss.current();
      view?.addEventListener('blur', onBlur);
      return () => view?.removeEventListener('blur', onBlur);
    }, [isOpen, toggle, dismiss]);

    function onToggleKeyDown(event: KeyboardEvent<HTMLButtonElement>) {
      buttonProps.onKeyDown?.(event);
      const step = blockStep(event.key);
      if (!step || event.defaultPrevented || buttonProps.disabled) return;
      // In a vertical toolbar these arrows are the only way on to the next item.
      if (event.currentTarget.closest('[aria-orientation]')?.getAttribute('aria-orientation') === 'vertical')
        return;
      event.preventDefault();
      change(true, step > 0 ? 'first' : 'last');
    }

    function onMenuKeyDownCapture(event: KeyboardEvent<HTMLElement>) {
      // The arrows cannot leave every field, so from one Tab goes to its neighbour.
      const staysInside = () =>
        isField(targetOf(event)) && stopAfter(event.target as Element, event.shiftKey ? -1 : 1, false);
      if (event.key !== 'Tab' || staysInside()) return panel.onKeyDownCapture(event);
      // Tab carries on from the button, by whatever rule holds there: a toolbar's, a dialog's or the browser's.
      event.stopPropagation();
      close();
      const { key, shiftKey } = event;
      const again = new window.KeyboardEvent('keydown', {
        key,
        shiftKey,
        bubbles: true,
        cancelable: true,
        composed: true,
      });
      if (toggle?.dispatchEvent(again) === false) event.preventDefault();
    }

    const own: ButtonOptions = {
      id,
      'aria-haspopup': 'menu',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? menuId : undefined,
      label,
      icon: icon ?? (text ? undefined : Ellipsis),
      children: text && (
        <>
          {text}
          <Icon icon={ChevronDown} size={14} />
        </>
      ),
      ...buttonProps,
      className: classNames(toggleProps?.className, rest.className),
      onKeyDown: onToggleKeyDown,
      onClick(event) {
        buttonProps.onClick?.(event);
        if (event.defaultPrevented) return;
        // Safari does not focus a button on click, and the menu returns focus to whatever had it.
        toggle?.focus({ preventScroll: true });
        change(!isOpen);
      },
    };

    const toggleRef = useMergeRefs([setToggle, forwardedRef]);
    const menuRef = useMergeRefs([content, panel.ref, useFocusReturn()]);
    const menu = hasOpened && toggle && (
      <Menu.Root modal={false} open={isOpen} dir={isOpen && isRtlAt(toggle) ? 'rtl' : 'ltr'}>
        <Menu.Trigger asChild>
          <Anchor button={toggle} />
        </Menu.Trigger>
        <CloseMenuContext.Provider value={close}>
          <Menu.Content
            id={menuId}
            aria-labelledby={toggle.id}
            {...menuProps}
            {...panel}
            {...inside}
            ref={menuRef}
            className={classNames('quoin-ui quoin-raised quoin-menu', menuProps?.className)}
            align={align}
            sideOffset={6}
            onKeyDownCapture={onMenuKeyDownCapture}
            onCloseAutoFocus={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) => {
              event.stopPropagation();
              close();
            }}
          >
            <MenuBody>
              {controls && <MenuControls controls={controls} />}
              {isOpen && (typeof children === 'function' ? children({ onClose: close }) : children)}
            </MenuBody>
          </Menu.Content>
        </CloseMenuContext.Provider>
      </Menu.Root>
    );

    return (
      <>
        <Button {...(own as ButtonOptions & { label: string })} ref={toggleRef} />
        {menu}
      </>
    );
  },
);
