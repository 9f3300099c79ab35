'use client';
import { useEffect, useMemo, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { isRtlAt } from '../../a11y/direction.js';
import { returnFocusAfterPress, returnFocusTo, useFocusReturn } from '../../a11y/focus-return.js';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import type { Anchor, Placement } from '../popover/use-anchored.js';
import { useLeave } from '../popover/use-leave.js';
import { wrapText } from '../wrap-text.js';
import { MenuContext, type Entry, type OpenMenu } from './menu-context.js';
import { MenuControls, type Controls } from './menu-controls.js';
import { MenuPanel } from './menu-panel.js';

interface MenuPopupProps {
  /** What focus returns to. If it is also the anchor, it is the menu's button, and a press on it is left to it. */
  opener: HTMLElement;
  anchor: Anchor;
  placement: Placement;
  gap: number;
  entry: Entry;
  returnFocus?(opener: HTMLElement): void;
  onClose(): void;
  controls?: Controls | null;
  children?: ReactNode | ((menu: { onClose: () => void }) => ReactNode);
  menuProps: HTMLAttributes<HTMLDivElement>;
}

/** A menu for as long as it is open: its items, and every way of leaving it. */
export function MenuPopup({
  opener,
  returnFocus = returnFocusTo,
  onClose,
  controls,
  children,
  menuProps,
  ...place
}: MenuPopupProps) {
  const ref = useRef<HTMLDivElement>(null);
  const latest = useLatest(onClose);
  const isReturning = useRef(false);
  const dir = useMemo(() => (isRtlAt(opener) ? 'rtl' : 'ltr'), [opener]);

  const menu = useMemo(
    (): OpenMenu => ({
      close() {
        isReturning.current = true;
        returnFocus(opener);
        isReturning.current = false;
        latest.current();
      },
      // Tab carries on by whatever rule holds at the opener: a toolbar's, a dialog's or the browser's.
      tabOut(event) {
        event.stopPropagation();
        menu.close();
        const { key, shiftKey } = event;
        const again = new window.KeyboardEvent('keydown', {
          key,
          shiftKey,
          bubbles: true,
          cancelable: true,
          composed: true,
        });
        if (!opener.dispatchEvent(again)) event.preventDefault();
      },
    }),
    [opener, returnFocus, latest],
  );

  const inside = useLeave({
    isOpen: true,
    parts: () => [ref.current, place.anchor === opener ? opener : null],
    byWheel: true,
    onLeave({ type }) {
      if (type === 'pointerdown') returnFocusAfterPress(opener);
      if (!isReturning.current) onClose();
    },
  });

  // Unlike a popover, it does not outlast a visit to another window.
  useEffect(() => {
    const view = opener.ownerDocument.defaultView;
    const onBlur = () => latest.current();
    view?.addEventListener('blur', onBlur);
    return () => view?.removeEventListener('blur', onBlur);
  }, [opener, latest]);

  return (
    <MenuContext.Provider value={menu}>
      <MenuPanel
        dir={dir}
        {...menuProps}
        {...inside}
        {...place}
        ref={useMergeRefs([ref, useFocusReturn()])}
        onBack={menu.close}
      >
        {controls && <MenuControls controls={controls} />}
        {wrapText(typeof children === 'function' ? children({ onClose: menu.close }) : children)}
      </MenuPanel>
    </MenuContext.Provider>
  );
}
