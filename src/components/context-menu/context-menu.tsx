'use client';
import {
  forwardRef,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { activeElementNear } from '../../a11y/active-element.js';
import { isField } from '../../a11y/caret-keys.js';
import { isRtlAt } from '../../a11y/direction.js';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { canFocus, isOwnedBy } from '../../a11y/focus-order.js';
import { returnFocusTo } from '../../a11y/focus-return.js';
import { restFocusIn } from '../../a11y/focus-trail.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames, flag } from '../class-names.js';
import type { Entry } from '../dropdown-menu/menu-context.js';
import type { MenuControl } from '../dropdown-menu/menu-controls.js';
import { MenuPopup } from '../dropdown-menu/menu-popup.js';
import { hasModifier } from '../navigable/navigable.js';
import type { Anchor, Placement } from '../popover/use-anchored.js';
import { wrapMixedText } from '../wrap-text.js';
import { useLongPress } from './use-long-press.js';

export interface ContextMenuProps extends Omit<HTMLAttributes<HTMLDivElement>, 'onToggle'> {
  /** The menu's name. */
  label: string;
  /** The items of a `DropdownMenu`, or a function that gives those for the element that was pressed, or null for none. */
  menu?: ReactNode | ((menu: { target: HTMLElement; onClose: () => void }) => ReactNode);
  /** The items as data, before any in `menu`, or a function that gives those for the element that was pressed. */
  controls?:
    | MenuControl[]
    | MenuControl[][]
    | ((menu: { target: HTMLElement }) => MenuControl[] | MenuControl[][] | null | undefined);
  /** Called with whether it is about to be open. */
  onToggle?: (willOpen: boolean) => void;
  /** Leaves the browser's own menu in place. Default: false. */
  disabled?: boolean;
  /** More props for the menu, such as `className`. */
  menuProps?: HTMLAttributes<HTMLDivElement>;
  /** What has the menu. Keys open it only from something that takes focus. */
  children?: ReactNode;
}

interface Opened {
  key: number;
  target: HTMLElement;
  opener: HTMLElement;
  anchor: Anchor;
  placement: Placement;
}

const FIRST: Entry = { at: 'first' };
/** How far down a tall element its menu opens, when a key opens it. */
const LINE = 48;

const isFieldEvent = ({ nativeEvent }: SyntheticEvent) => isField(nativeEvent.composedPath()[0] as Element);

/** A point, brought into the window. */
function anchorAt(contextElement: Element, pointX: number, pointY: number): Anchor {
  function getBoundingClientRect() {
    const { clientWidth, clientHeight } = contextElement.ownerDocument.documentElement;
    const x = Math.max(Math.min(pointX, clientWidth), 0);
    const y = Math.max(Math.min(pointY, clientHeight), 0);
    return { x, y, left: x, right: x, top: y, bottom: y, width: 0, height: 0 } as DOMRect;
  }
  return { contextElement, getBoundingClientRect };
}

/** The control that was pressed, else whatever has focus. A touch moves none, nor does a click on a button in Safari. */
function findOpener(area: HTMLElement, target: HTMLElement): HTMLElement {
  for (let node: HTMLElement | null = target; node && area.contains(node); node = node.parentElement)
    if (canFocus(node)) return node;
  const focused = activeElementNear(area);
  return focused && focused !== area.ownerDocument.body && !focused.closest('.quoin-menu') ? focused : target;
}

/** Where nothing that takes focus was pressed, focus rests on the pressed element, and keys carry on from there. */
function returnFocus(opener: HTMLElement) {
  if (!canFocus(opener) && !opener.matches(':disabled')) restFocusIn([opener]);
  returnFocusTo(opener);
}

/**
 * Gives what it holds a menu that opens on a right click, a long press, Shift+F10 or the Menu key. One serves a whole
 * table or list, if `menu` or `controls` is a function. Text fields in it keep the browser's menu.
 */
export const ContextMenu = /* @__PURE__ */ forwardRef<HTMLDivElement, ContextMenuProps>(function ContextMenu(
  { label, menu, controls, onToggle, disabled, menuProps, className, children, ...rest },
  forwardedRef,
) {
  const ref = useRef<HTMLDivElement>(null);
  const isOff = useIsInDisabledFieldset(ref) || disabled;
  const [opened, setOpened] = useState<Opened | null>(null);
  const longPress = useLongPress();

  const controlsFor = (target: HTMLElement) =>
    typeof controls === 'function' ? controls({ target }) : controls;
  const itemsFor = (target: HTMLElement, onClose: () => void) =>
    typeof menu === 'function' ? menu({ target, onClose }) : menu;

  function open(event: SyntheticEvent<HTMLElement>, x: number, y: number, side?: Placement) {
    const area = event.currentTarget;
    // An icon is no place for focus, and has no `dataset` worth reading.
    const target = ((event.target as Element).closest(':not(svg, svg *)') ?? area) as HTMLElement;
    if (isOff || event.defaultPrevented || !isOwnedBy(area, target) || isFieldEvent(event)) return;
    if (!controlsFor(target)?.flat().length && !itemsFor(target, close)) return;
    event.preventDefault();
    if (!longPress.claim()) return;
    setOpened({
      key: event.timeStamp,
      target,
      opener: findOpener(area, target),
      anchor: anchorAt(area, x, y),
      placement: side ?? (isRtlAt(area) ? 'left-start' : 'right-start'),
    });
    if (!opened) onToggle?.(true);
  }

  function close() {
    setOpened(null);
    onToggle?.(false);
  }

  const handlers = {
    ...longPress.handlers,
    onContextMenu: (event: MouseEvent<HTMLElement>) => open(event, event.clientX, event.clientY),
    // macOS has no such keys of its own.
    onKeyDown(event: KeyboardEvent<HTMLElement>) {
      if (hasModifier(event) || (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)))
        return;
      const { left, right, top, bottom } = (event.target as Element).getBoundingClientRect();
      open(
        event,
        isRtlAt(event.currentTarget) ? right : left,
        Math.min(bottom, Math.max(top, 0) + LINE),
        'bottom-start',
      );
    },
  };
  type Handlers = Record<string, ((event: SyntheticEvent) => void) | undefined>;
  const merged = Object.entries(handlers as unknown as Handlers).map(([name, handle]) => [
    name,
    (event: SyntheticEvent) => {
      (rest as Handlers)[name]?.(event);
      handle?.(event);
    },
  ]);

  return (
    <>
      <div
        {...rest}
        {...Object.fromEntries(merged)}
        ref={useMergeRefs([ref, forwardedRef])}
        className={classNames('quoin-focusable quoin-context-menu', className)}
        data-open={flag(opened)}
        data-disabled={flag(isOff)}
      >
        {wrapMixedText(children)}
      </div>
      {opened && (
        <MenuPopup
          key={opened.key}
          opener={opened.opener}
          anchor={opened.anchor}
          placement={opened.placement}
          gap={2}
          entry={FIRST}
          controls={controlsFor(opened.target)}
          menuProps={{
            'aria-label': label,
            ...menuProps,
            // Windows sends this as the Menu key is released, by when focus is here.
            onContextMenu(event) {
              menuProps?.onContextMenu?.(event);
              if (!isFieldEvent(event)) event.preventDefault();
            },
          }}
          returnFocus={returnFocus}
          onClose={close}
        >
          {({ onClose }) => itemsFor(opened.target, onClose)}
        </MenuPopup>
      )}
    </>
  );
});
