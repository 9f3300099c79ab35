'use client';
import { size } from '@floating-ui/react-dom';
import { forwardRef, useContext, useRef, type HTMLAttributes, type KeyboardEvent } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { isField, targetOf } from '../../a11y/caret-keys.js';
import { inlineStep } from '../../a11y/direction.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { stopsOf } from '../../a11y/roving-focus.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames } from '../class-names.js';
import { Navigable, type Locate } from '../navigable/navigable.js';
import { useMenuMovement } from '../navigable/use-menu-movement.js';
import { EDGE_GAP, useAnchored, type Anchor, type Placement } from '../popover/use-anchored.js';
import { MenuContext, type Entry } from './menu-context.js';
import { useMenuPointer } from './use-menu-pointer.js';

interface MenuPanelProps extends HTMLAttributes<HTMLDivElement> {
  anchor: Anchor;
  placement: Placement;
  gap: number;
  entry: Entry;
  /** Whether the arrow that points back along the line closes it, as Escape does. */
  isSubmenu?: boolean;
  /** Closes this level. */
  onBack(): void;
}

const fitToWindow = /* @__PURE__ */ size({
  padding: EDGE_GAP,
  apply({ availableHeight, elements }) {
    elements.floating.style.maxHeight = `${Math.max(availableHeight, 48)}px`;
  },
});

/** The arrows stop on the items, and on any fields among them. */
const isItemOrField = (element: HTMLElement) => element.matches('[role^=menuitem]') || isField(element);

/** One level of an open menu: its place on the screen, its keys, and the pointer over it. */
export const MenuPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, MenuPanelProps>(function MenuPanel(
  { anchor, placement, gap, entry, isSubmenu, onBack, className, style, ...rest },
  forwardedRef,
) {
  const ref = useRef<HTMLDivElement>(null);
  const menu = useContext(MenuContext);
  const anchored = useAnchored(anchor, placement, gap, fitToWindow);
  const moveInMenu = useMenuMovement('vertical');
  const pointer = useMenuPointer();

  useClientLayoutEffect(() => {
    const panel = ref.current;
    if (!panel || entry.at === 'none' || hasFocusWithin(panel)) return;
    const item = stopsOf(panel)?.[entry.at]() ?? panel;
    // The menu has no place or height yet, so scrolling to the item waits until it has.
    item.focus(ringAfterKey({ preventScroll: true }));
    if (entry.at === 'last')
      requestAnimationFrame(() => hasFocusWithin(item) && item.scrollIntoView?.({ block: 'nearest' }));
  }, [entry]);

  function move(event: KeyboardEvent<HTMLDivElement>, locate: Locate) {
    const { key } = event;
    const { stops, current } = locate();
    pointer.stop();
    if (key === 'Escape' || (isSubmenu && inlineStep(key, event.currentTarget) === -1)) {
      onBack();
      return 0;
    }
    if (key === 'Tab') {
      // The arrows cannot leave every field, so from one Tab goes to its neighbour.
      const from = current ?? (event.target as Element);
      const neighbour = isField(targetOf(event)) && stops.stepFrom(from, event.shiftKey ? -1 : 1, false);
      return neighbour || void menu?.tabOut(event);
    }
    if (key === 'PageUp' || key === 'PageDown') return key === 'PageUp' ? stops.first() : stops.last();
    return moveInMenu(event, locate);
  }

  return (
    <Navigable
      role="menu"
      aria-orientation="vertical"
      tabIndex={-1}
      {...rest}
      ref={useMergeRefs<HTMLDivElement>([ref, anchored.ref, forwardedRef])}
      className={classNames('quoin-ui quoin-layer quoin-raised quoin-focusable quoin-menu', className)}
      style={{ ...anchored.style, ...style }}
      widget="menu"
      accepts={isItemOrField}
      move={move}
      onMouseDown={(event) => {
        rest.onMouseDown?.(event);
        // The menu would take focus and hand it to the current item, which may have been scrolled far away.
        if ((event.target as Element).matches('.quoin-menu, .quoin-menu-group, .quoin-menu-group__label'))
          event.preventDefault();
      }}
      onPointerMove={(event) => {
        rest.onPointerMove?.(event);
        pointer.onPointerMove(event);
      }}
      onPointerLeave={(event) => {
        rest.onPointerLeave?.(event);
        pointer.stop();
      }}
    />
  );
});
