'use client';
import { ChevronRight } from 'lucide-react';
import {
  forwardRef,
  useContext,
  useEffect,
  useId,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { inlineStep, isRtlAt } from '../../a11y/direction.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import type { Anchor, Placement } from '../popover/use-anchored.js';
import { useLeave } from '../popover/use-leave.js';
import { wrapText } from '../wrap-text.js';
import { MenuContext, type Entry } from './menu-context.js';
import { useMenuItemContent } from './menu-item-content.js';
import { MenuPanel } from './menu-panel.js';
import { submenus } from './use-menu-pointer.js';

export interface SubMenuProps extends HTMLAttributes<HTMLDivElement> {
  /** The text of the item that opens it. */
  label: string;
  /** An icon before the text. */
  icon?: IconSource;
  /** Turns the item off. Default: false. */
  disabled?: boolean;
  /** The submenu's items. */
  children: ReactNode;
}

/** A menu's border and padding. */
const FRAME = 5;

/** Beside the item's menu, with its first item level with this one. */
function placeBeside(item: HTMLElement): { anchor: Anchor; placement: Placement } {
  function getBoundingClientRect() {
    const { x, y, width, height } = item.getBoundingClientRect();
    const [top, bottom] = [y - FRAME, y + height + FRAME];
    return { x, y: top, left: x, right: x + width, top, bottom, width, height: bottom - top } as DOMRect;
  }
  return {
    anchor: { contextElement: item, getBoundingClientRect },
    placement: isRtlAt(item) ? 'left-start' : 'right-start',
  };
}

/** An item of a `DropdownMenu`, a `ContextMenu` or a `MenubarMenu` that opens another menu beside it. */
export const SubMenu = /* @__PURE__ */ forwardRef<HTMLDivElement, SubMenuProps>(function SubMenu(
  { label, disabled, children, onKeyDown, onClick, ...rest },
  forwardedRef,
) {
  if (!useContext(MenuContext))
    throw new Error(
      'A SubMenu has no menu to open from. Put it in a DropdownMenu, a ContextMenu or a MenubarMenu.',
    );
  const [opened, setOpened] = useState<(ReturnType<typeof placeBeside> & { entry: Entry }) | null>(null);
  const item = useRef<HTMLDivElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const ownId = useId();
  const { id = ownId } = rest;
  const itemProps = useMenuItemContent(
    { ...rest, children: label },
    <Icon icon={ChevronRight} size={16} className="quoin-menu-item__chevron" />,
  );

  function open(at: Entry['at']) {
    if (item.current && !disabled) setOpened({ ...(opened ?? placeBeside(item.current)), entry: { at } });
  }

  function close() {
    if (panel.current && hasFocusWithin(panel.current))
      item.current?.focus(ringAfterKey({ preventScroll: true }));
    setOpened(null);
  }

  const toggle = useLatest((willOpen: boolean) => (willOpen ? opened || open('none') : close()));
  useEffect(
    () => void (item.current && submenus.set(item.current, (willOpen) => toggle.current(willOpen))),
    [toggle],
  );

  const inside = useLeave({
    isOpen: opened !== null,
    parts: () => [item.current, panel.current],
    byWheel: true,
    onLeave: close,
  });

  function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
    onKeyDown?.(event);
    if (event.defaultPrevented) return;
    if (opened && isUnhandledEscape(event)) close();
    else if (event.key === 'Enter' || inlineStep(event.key, event.currentTarget) === 1) open('first');
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function handleClick(event: MouseEvent<HTMLDivElement>) {
    if (disabled) return;
    onClick?.(event);
    // A click that no pointer made is a key's or a screen reader's.
    if (!event.defaultPrevented) open(event.detail === 0 ? 'first' : 'none');
  }

  return (
    <>
      {/* eslint-disable-next-line jsx-a11y/interactive-supports-focus -- It does, unless it is disabled. */}
      <div
        role="menuitem"
        aria-haspopup="menu"
        aria-expanded={opened !== null}
        aria-controls={opened ? `${ownId}-menu` : undefined}
        aria-disabled={disabled || undefined}
        data-open={flag(opened)}
        data-disabled={flag(disabled)}
        tabIndex={disabled ? undefined : -1}
        {...itemProps}
        id={id}
        ref={useMergeRefs([item, forwardedRef])}
        onKeyDown={handleKeyDown}
        onClick={handleClick}
      />
      {opened && (
        <MenuPanel
          {...opened}
          {...inside}
          ref={panel}
          id={`${ownId}-menu`}
          aria-labelledby={id}
          gap={2}
          isSubmenu
          onBack={close}
        >
          {wrapText(children)}
        </MenuPanel>
      )}
    </>
  );
});
