'use client';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { ChevronRight } from 'lucide-react';
import { forwardRef, useRef, useState, type HTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import { inlineStep } from '../../a11y/direction.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { useLeave } from '../popover/use-leave.js';
import { MenuBody } from './menu-body.js';
import { useMenuItemContent } from './menu-item-content.js';
import { enterMenu, useMenuPanel, type Entry } from './use-menu-panel.js';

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

/** An item of a `DropdownMenu` that opens another menu beside it. */
export const SubMenu = /* @__PURE__ */ forwardRef<HTMLDivElement, SubMenuProps>(function SubMenu(
  { label, children, onKeyDown, ...rest },
  forwardedRef,
) {
  const [isOpen, setOpen] = useState(false);
  const item = useRef<HTMLDivElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const entry = useRef<Entry>('none');
  const panel = useMenuPanel(entry);
  const itemProps = useMenuItemContent(
    { ...rest, children: label },
    <Icon icon={ChevronRight} size={16} className="quoin-menu-item__chevron" />,
  );

  function change(willOpen: boolean, at: Entry = 'none') {
    entry.current = at;
    setOpen(willOpen);
  }

  function openByKey(event: KeyboardEvent<HTMLDivElement>) {
    onKeyDown?.(event);
    if (event.key !== 'Enter' && event.key !== ' ' && inlineStep(event.key, event.currentTarget) !== 1)
      return;
    event.preventDefault();
    if (menu.current) enterMenu(menu.current, 'first');
    else change(true, 'first');
  }

  const inside = useLeave({
    isOpen,
    parts: () => [item.current, menu.current],
    byWheel: true,
    onLeave: () => change(false),
  });

  return (
    <Menu.Sub open={isOpen} onOpenChange={change}>
      <Menu.SubTrigger {...itemProps} ref={useMergeRefs([item, forwardedRef])} onKeyDown={openByKey} />
      <Menu.SubContent
        {...panel}
        {...inside}
        ref={useMergeRefs([menu, panel.ref])}
        className="quoin-ui quoin-raised quoin-menu"
        sideOffset={2}
        alignOffset={-5}
        onEscapeKeyDown={(event) => {
          // Radix would close every level, where the ARIA pattern closes one.
          event.preventDefault();
          event.stopPropagation();
          item.current?.focus();
          change(false);
        }}
      >
        <MenuBody>{children}</MenuBody>
      </Menu.SubContent>
    </Menu.Sub>
  );
});
