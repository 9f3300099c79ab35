'use client';
import { useCallback, useRef, useState, type FocusEvent, type KeyboardEvent, type PointerEvent } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isField, targetOf } from '../../a11y/caret-keys.js';
import { blockStep } from '../../a11y/direction.js';
import { findCandidates, isVisible, stepFrom } from '../../a11y/focus-order.js';
import { createTypeahead } from '../../a11y/typeahead.js';
import { EDGE_GAP } from '../popover/use-anchored.js';
import { liftToTopLayer } from '../popover/top-layer.js';

/** The item that takes focus as a menu opens; none when the pointer is only passing over a submenu. */
export type Entry = 'first' | 'last' | 'none';

const menuOf = (element: Element) => element.closest('[role=menu]');

function itemsOf(menu: Element): HTMLElement[] {
  const items = menu.querySelectorAll<HTMLElement>('[role^=menuitem]:not([aria-disabled=true])');
  return [...items].filter((item) => menuOf(item) === menu && isVisible(item));
}

/** Where the arrows stop: on the items, and on any fields among them. */
function stopsOf(menu: Element): HTMLElement[] {
  const fields = findCandidates(menu).filter((element) => isField(element) && isVisible(element));
  return [...itemsOf(menu), ...fields].sort((one, other) =>
    one.compareDocumentPosition(other) & one.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}

/** The stop of its menu that is `step` on from an element. */
export function stopAfter(element: Element, step: number, cycle: boolean): HTMLElement | undefined {
  const menu = menuOf(element);
  const stop = menu ? stepFrom(stopsOf(menu), element, step, cycle) : undefined;
  return stop === element ? undefined : stop;
}

/** Radix focuses whatever the pointer passes over, unless this is prevented, and the typing would go with it. */
function keepFocusInField(event: PointerEvent<HTMLElement>) {
  const focused = activeElementNear(event.currentTarget);
  if (focused && isField(focused) && event.currentTarget.contains(focused)) event.preventDefault();
}

export function enterMenu(menu: HTMLElement, entry: Entry): void {
  if (entry === 'none') return;
  const item = stopsOf(menu).at(entry === 'last' ? -1 : 0) ?? menu;
  // The menu has no place or height yet, so scrolling to the item waits until it has.
  item.focus({ preventScroll: true });
  requestAnimationFrame(() => item.matches(':focus') && item.scrollIntoView?.({ block: 'nearest' }));
}

/**
 * Props for a Radix menu or submenu, which take over its keyboard movement. Radix reads `document.activeElement`,
 * which is wrong in a shadow root or an iframe, and moves focus a task late, which drops quickly typed keys.
 */
export function useMenuPanel(entry: { readonly current: Entry }) {
  const [typeahead] = useState(createTypeahead);
  const byPointer = useRef(false);

  return {
    collisionPadding: EDGE_GAP,
    ref: useCallback(
      (menu: HTMLDivElement | null) => {
        // Radix positions a wrapper of its own around the menu, and sets this ref again whenever it renders.
        const wrapper = menu?.parentElement;
        if (!menu || !wrapper || wrapper.classList.contains('quoin-layer')) return;
        wrapper.classList.add('quoin-layer');
        liftToTopLayer(wrapper);
        byPointer.current = false;
        enterMenu(menu, entry.current);
      },
      [entry],
    ),
    onPointerMoveCapture(event: PointerEvent<HTMLElement>) {
      byPointer.current = true;
      if (!isField(event.target as Element)) keepFocusInField(event);
    },
    onPointerOutCapture: keepFocusInField,
    onFocus(event: FocusEvent<HTMLElement>) {
      const menu = event.currentTarget;
      if (event.target !== menu) return;
      event.preventDefault();
      const from = event.relatedTarget as HTMLElement | null;
      if (!byPointer.current && from && menu.contains(from)) from.focus({ preventScroll: true });
    },
    onKeyDownCapture(event: KeyboardEvent<HTMLElement>) {
      byPointer.current = false;
      const target = event.target as HTMLElement;
      if (menuOf(target) !== event.currentTarget || isField(targetOf(event))) return;
      const items = itemsOf(event.currentTarget);
      const step = blockStep(event.key);
      let next = typeahead(event, items, items.indexOf(target));
      if (step) next = stopAfter(target, step, true) ?? target;
      else if (event.key === 'Home' || event.key === 'PageUp') next = items[0];
      else if (event.key === 'End' || event.key === 'PageDown') next = items.at(-1);
      if (!next) return;
      event.preventDefault();
      event.stopPropagation();
      next.focus();
    },
  };
}
