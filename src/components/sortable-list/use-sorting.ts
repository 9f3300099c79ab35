'use client';
import {
  useEffect,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type RefObject,
} from 'react';
import { blockStep } from '../../a11y/direction.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { speak } from '../../a11y/speak.js';
import { useLatest } from '../../a11y/use-latest.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useChange } from '../use-change.js';
import { followPointer, heightIn } from './follow-pointer.js';
import { lift, type Lift } from './lift.js';

/** A press that moves less than this is a click. */
const SLOP = 5;
const PAGE = 10;

/** How an item is being moved: by a drag, by the arrows, or by a press on its new place. */
type Way = 'drag' | 'keys' | 'press';

const HANDLE = '.quoin-sortable-list__handle';
export const handleOf = (item: Element | undefined) => item?.querySelector<HTMLElement>(HANDLE);

/** Picking up, moving and dropping an item of a list. It gives the list's event handlers. */
export function useSorting(
  ref: RefObject<HTMLElement | null>,
  items: readonly { id: string | number; label: string }[],
  order: string,
  isDisabled: boolean,
  onMove: (from: number, to: number) => void,
) {
  const { __ } = useI18n();
  const [moving, setMoving] = useState<{ index: number; way: Way }>();
  const lifted = useRef<Lift>(undefined);
  const press = useRef<{ id: number; index: number; y: number; height: number }>(undefined);
  const follower = useRef<ReturnType<typeof followPointer>>(undefined);
  /** A drag ends with a click, which is not a press of the handle. */
  const wasDragged = useRef(false);

  const say = (text: string, index: number, place: number) =>
    speak(sprintf(text, items[index]?.label ?? '', place + 1, items.length), 'assertive');
  // translators: 1: An item's name. 2: Its place in a list. 3: How many items the list has.
  const sayPlace = (index: number, place: number) =>
    say(__('%1$s, position %2$d of %3$d.', 'quoin'), index, place);

  function pickUp(index: number, way: Way) {
    if (!ref.current) return;
    lifted.current = lift(ref.current, index);
    setMoving({ index, way });
    // translators: 1: An item's name. 2: Its place in a list. 3: How many items the list has.
    say(__('Picked up %1$s, at position %2$d of %3$d.', 'quoin'), index, index);
  }

  function end() {
    const ended = lifted.current && { from: lifted.current.from, to: lifted.current.to };
    lifted.current?.release();
    follower.current?.stop();
    lifted.current = follower.current = press.current = undefined;
    setMoving(undefined);
    return ended;
  }

  function move(from: number, to: number) {
    if (from !== to) onMove(from, to);
    // translators: 1: An item's name. 2: Its place in a list. 3: How many items the list has.
    say(__('Dropped %1$s at position %2$d of %3$d.', 'quoin'), from, to);
  }

  function drop(place?: number) {
    const ended = end();
    if (ended) move(ended.from, place ?? ended.to);
  }

  function cancel() {
    if (end()) speak(__('The move was cancelled.', 'quoin'), 'assertive');
  }

  // The places that were measured no longer hold.
  useChange(`${isDisabled} ${order}`, cancel);
  useEffect(() => () => follower.current?.stop(), []);

  // On a touch screen, a tap elsewhere does not take focus away.
  const latestCancel = useLatest(cancel);
  useEffect(() => {
    const list = ref.current;
    if (!moving || !list) return;
    const leave = (event: Event) => event.composedPath().includes(list) || latestCancel.current();
    list.ownerDocument.addEventListener('click', leave, true);
    return () => list.ownerDocument.removeEventListener('click', leave, true);
  }, [moving, ref, latestCancel]);

  /** The item that an event is from, unless that is a layer or another list inside it. */
  function locate({ target, currentTarget, defaultPrevented }: KeyboardEvent | MouseEvent) {
    const element = target as Element;
    const item = element.closest<HTMLElement>('.quoin-sortable-list__item');
    if (
      isDisabled ||
      defaultPrevented ||
      item?.parentNode !== currentTarget ||
      !isOwnedBy(currentTarget, element)
    )
      return undefined;
    return { item, index: Number(item.dataset.index), isOnHandle: Boolean(element.closest(HANDLE)) };
  }

  function onKeyDown(event: KeyboardEvent) {
    const at = locate(event);
    if (!at?.isOnHandle || event.ctrlKey || event.metaKey) return;
    const { key } = event;
    const { current } = lifted;
    const step = blockStep(key) ?? { Home: -Infinity, End: Infinity, PageUp: -PAGE, PageDown: PAGE }[key];
    const away = (index: number) => Math.min(Math.max(index + (step ?? 0), 0), items.length - 1);

    if (key === 'Escape' && current) {
      cancel();
      handleOf(current.item)?.focus(ringAfterKey({ preventScroll: true }));
      current.item.scrollIntoView?.({ block: 'nearest' });
    } else if (event.repeat && key === 'Enter') {
      // A held key would pick up and drop in turn.
    } else if (!step || follower.current) {
      return;
    } else if (current) {
      handleOf(current.item)?.focus(ringAfterKey({ preventScroll: true }));
      if (moving?.way !== 'keys' || at.index !== current.from)
        setMoving({ index: current.from, way: 'keys' });
      current.moveTo(away(current.to));
      current.item.scrollIntoView?.({ block: 'nearest' });
      sayPlace(current.from, current.to);
    } else if (event.altKey) {
      move(at.index, away(at.index));
    } else {
      handleOf(event.currentTarget.children[away(at.index)])?.focus(ringAfterKey());
    }
    event.preventDefault();
  }

  function onClick(event: MouseEvent) {
    const at = locate(event);
    const isEndOfDrag = wasDragged.current && event.detail > 0;
    wasDragged.current = false;
    if (!at || isEndOfDrag || follower.current) return;
    const { current } = lifted;
    if (current && at.index !== current.from) {
      drop(at.index);
      handleOf(current.item)?.focus(ringAfterKey({ preventScroll: true }));
    } else if (current && at.isOnHandle) {
      drop();
    } else if (at.isOnHandle) {
      handleOf(at.item)?.focus(ringAfterKey({ preventScroll: true }));
      pickUp(at.index, event.detail === 0 ? 'keys' : 'press');
    }
  }

  function onPointerDown(event: PointerEvent<HTMLElement>) {
    const at = locate(event);
    if (follower.current || event.button !== 0) return;
    wasDragged.current = false;
    if (!at?.isOnHandle || (lifted.current && lifted.current.from !== at.index)) return;
    const { pointerId: id, clientY: y, currentTarget } = event;
    press.current = { id, index: at.index, y, height: heightIn(currentTarget, y) };
    if (event.isTrusted) handleOf(at.item)?.setPointerCapture(id);
  }

  function onPointerMove({ pointerId, clientY, currentTarget }: PointerEvent<HTMLElement>) {
    const { current } = press;
    if (current?.id !== pointerId) return;
    if (!follower.current) {
      if (Math.abs(clientY - current.y) < SLOP) return;
      // Safari does not focus a button that is pressed, and Escape must reach the list.
      handleOf(currentTarget.children[current.index])?.focus(ringAfterKey({ preventScroll: true }));
      if (lifted.current) setMoving({ index: current.index, way: 'drag' });
      else pickUp(current.index, 'drag');
      press.current = current;
      wasDragged.current = true;
      follower.current = followPointer(currentTarget, clientY, (height) =>
        lifted.current?.dragBy(height - current.height),
      );
    }
    follower.current.move(clientY);
  }

  function onPointerUp({ pointerId }: PointerEvent) {
    if (press.current?.id !== pointerId) return;
    if (follower.current) drop();
    press.current = undefined;
  }

  return {
    moving,
    handlers: {
      onKeyDown,
      onClick,
      onPointerDown,
      onPointerMove,
      onPointerUp,
      onPointerCancel({ pointerId }: PointerEvent) {
        if (press.current?.id === pointerId) cancel();
      },
      onMouseDown(event: MouseEvent) {
        // Focus stays on the lifted item while its new place is pressed.
        if (lifted.current && locate(event)) event.preventDefault();
      },
      onBlur({ relatedTarget, currentTarget }: FocusEvent) {
        // Tab, or a screen reader, may take focus to the handle of the new place, to press it.
        const isToHandle = currentTarget.contains(relatedTarget) && relatedTarget?.matches(HANDLE);
        if (!isToHandle) cancel();
        else if (lifted.current) {
          lifted.current.release();
          setMoving({ index: lifted.current.from, way: 'press' });
        }
      },
    },
  };
}
