'use client';
import { forwardRef, type HTMLAttributes, type KeyboardEvent, type PointerEvent } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isField, isFieldKey } from '../../a11y/caret-keys.js';
import { inlineStep } from '../../a11y/direction.js';
import { layerOf } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { stopsOf } from '../../a11y/roving-focus.js';
import type { NameProps } from '../accessible-name.js';
import { classNames } from '../class-names.js';
import { hasModifier, Navigable } from '../navigable/navigable.js';
import { useMenuMovement } from '../navigable/use-menu-movement.js';

interface OwnProps extends HTMLAttributes<HTMLDivElement> {
  /** The menubar's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** "unstyled" leaves out the frame, for a menubar inside a bar of your own. Default: "default". */
  variant?: 'default' | 'unstyled';
}

export type MenubarProps = OwnProps & NameProps;

const CLOSED_MENU = '.quoin-menubar__item[aria-expanded=false]:not([aria-disabled=true])';

const openItemOf = (bar: HTMLElement) =>
  bar.querySelector<HTMLElement>('.quoin-menubar__item[aria-expanded=true]');

/** Focus closes the menu that is open, as it does wherever it goes. */
function switchTo(item: HTMLElement) {
  item.focus(ringAfterKey());
  if (item.matches(CLOSED_MENU)) item.click();
}

/**
 * A row of menus, as at the top of a desktop app, that is one tab stop. It holds `MenubarMenu`s, and `MenuItem`s for
 * commands and links that need no menu. While one menu is open, the side arrows and the pointer go on to the next.
 */
export const Menubar = /* @__PURE__ */ forwardRef<HTMLDivElement, MenubarProps>(function Menubar(
  { label, variant = 'default', className, onKeyDown, onPointerMove, ...rest },
  ref,
) {
  const move = useMenuMovement('horizontal');

  /** A side arrow that an open menu had no use for. */
  function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
    onKeyDown?.(event);
    const bar = event.currentTarget;
    const step = inlineStep(event.key, bar);
    if (!step || event.defaultPrevented || hasModifier(event) || isFieldKey(event)) return;
    const from = layerOf(event.target as Element)?.matches('.quoin-menu') && openItemOf(bar);
    const to = from && stopsOf(bar)?.stepFrom(from, step, true);
    if (!to) return;
    event.preventDefault();
    event.stopPropagation();
    if (to !== from) switchTo(to);
  }

  function handlePointerMove(event: PointerEvent<HTMLDivElement>) {
    onPointerMove?.(event);
    const bar = event.currentTarget;
    const item = (event.target as Element).closest<HTMLElement>(CLOSED_MENU);
    if (!item || event.pointerType === 'touch' || !openItemOf(bar)) return;
    // Closing a menu while a field in it has focus would lose the text.
    const focused = activeElementNear(bar);
    if (!focused || !isField(focused)) switchTo(item);
  }

  return (
    <Navigable
      aria-label={label}
      tabIndex={-1}
      {...rest}
      ref={ref}
      role="menubar"
      aria-orientation="horizontal"
      data-variant={variant}
      className={classNames('quoin-ui quoin-focusable quoin-menubar', className)}
      widget="Menubar"
      move={move}
      onKeyDown={handleKeyDown}
      onPointerMove={handlePointerMove}
    />
  );
});
