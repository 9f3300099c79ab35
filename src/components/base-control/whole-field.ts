import type { FocusEvent, FocusEventHandler, RefCallback, RefObject } from 'react';

/** The event with `control` as its target, since owners read a field's name and value there. */
export function asEventOf<T extends Element>(
  control: T | null | undefined,
  event: FocusEvent,
): FocusEvent<T> {
  const own = { value: control };
  return (control ? Object.create(event, { target: own, currentTarget: own }) : event) as FocusEvent<T>;
}

/** An `onBlur` for the element round a field's controls, which calls the owner's only when focus leaves them all. */
export function onLeaving<T extends Element>(
  onBlur: FocusEventHandler<T> | undefined,
  control?: RefObject<T | null>,
): FocusEventHandler<Element> | undefined {
  if (!onBlur) return undefined;
  return (event) => {
    if (!event.currentTarget.contains(event.relatedTarget)) onBlur(asEventOf(control?.current, event));
  };
}

/**
 * A ref that makes `focus()` work on an element that is no control itself, as form libraries expect of a field's ref.
 * A `tabindex` would also have every click on its padding or its help move focus.
 */
export const delegateFocus =
  (focus: (element: HTMLElement, options?: FocusOptions) => void): RefCallback<HTMLElement> =>
  (element) => {
    if (!element || element.hasAttribute('tabindex')) return;
    // Storybook gives `focus` a setter that all elements share, so assigning to it would send every focus() here.
    const value = (options?: FocusOptions) => focus(element, options);
    Object.defineProperty(element, 'focus', { value, configurable: true, writable: true });
  };
