'use client';
import { useEffect, useRef, type PointerEvent } from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isField } from '../../a11y/caret-keys.js';
import { isOwnedBy } from '../../a11y/focus-order.js';

/** How long the pointer rests on an item before its submenu opens. */
const OPEN_MS = 100;
/** How long it may rest on another item while it is on its way to that submenu. */
const PATH_MS = 300;
/** A hand is not exact, so the way is this much wider at both ends. */
const SLACK = 6;

interface Point {
  x: number;
  y: number;
}

/** For each item that has a submenu, what opens and closes it. */
export const submenus = /* @__PURE__ */ new WeakMap<Element, (willOpen: boolean) => void>();

/** Whether `point` is in the triangle between `start` and the near edge of a submenu that lies to one side. */
function isOnTheWay(start: Point, point: Point, { left, right, top, bottom }: DOMRect): boolean {
  if (start.x > left && start.x < right) return false;
  const [tip, edge] = start.x <= left ? [start.x - SLACK, left] : [start.x + SLACK, right];
  const share = (point.x - tip) / (edge - tip);
  const arrival = start.y + (point.y - start.y) / share;
  return share > 0 && arrival >= top - SLACK && arrival <= bottom + SLACK;
}

/** Makes focus and submenus follow the mouse over a menu. `stop` drops whatever it was about to do. */
export function useMenuPointer() {
  const state = useRef({
    timer: undefined as ReturnType<typeof setTimeout> | undefined,
    /** The item that the pointer last came to, and where it last was on it. */
    item: undefined as HTMLElement | undefined,
    start: { x: NaN, y: NaN },
    last: { x: NaN, y: NaN },
  }).current;
  useEffect(() => () => clearTimeout(state.timer), [state]);

  function stop() {
    clearTimeout(state.timer);
    state.item = undefined;
  }

  function arrive(menu: HTMLElement, item: HTMLElement) {
    const focused = activeElementNear(menu);
    const isTyping = focused && isField(focused) && focused.closest('.quoin-menu');
    // Closing the submenu that holds the field would lose the text.
    if (isTyping && menu.contains(focused) && !isOwnedBy(menu, focused)) return;
    state.item = item;
    const opener = menu.querySelector('.quoin-menu')?.previousElementSibling;
    if (opener && opener !== item) submenus.get(opener)?.(false);
    if (!isTyping) item.focus({ preventScroll: true });
    if (opener !== item && submenus.has(item))
      state.timer = setTimeout(() => submenus.get(item)?.(true), OPEN_MS);
  }

  function onPointerMove({
    pointerType,
    currentTarget: menu,
    target,
    clientX: x,
    clientY: y,
  }: PointerEvent<HTMLElement>) {
    // Safari also reports a move when keys scroll the items under a resting pointer.
    if (pointerType === 'touch' || (x === state.last.x && y === state.last.y)) return;
    const point = (state.last = { x, y });
    if (!isOwnedBy(menu, target as Element)) return stop();
    const item = (target as Element).closest<HTMLElement>('[role^=menuitem]');
    if (!item) return;
    const submenu = menu.querySelector('.quoin-menu');
    if (item === state.item && (!submenu || submenu.previousElementSibling !== item))
      return void (state.start = point);
    clearTimeout(state.timer);
    const isLeaving = submenu && submenu.previousElementSibling === state.item && item !== state.item;
    if (isLeaving && isOnTheWay(state.start, point, submenu.getBoundingClientRect())) {
      state.timer = setTimeout(() => arrive(menu, item), PATH_MS);
    } else {
      state.start = point;
      arrive(menu, item);
    }
  }

  return { onPointerMove, stop };
}
