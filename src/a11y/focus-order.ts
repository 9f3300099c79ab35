import { focusable, isFocusable, isTabbable, tabbable } from 'tabbable';

// tabbable's own check needs layout, and would find nothing in jsdom, where users test their apps.
const unchecked = { displayCheck: 'none' } as const;

export function isVisible(element: Element): boolean {
  if (element.checkVisibility) return element.checkVisibility({ visibilityProperty: true });
  const view = element.ownerDocument.defaultView;
  for (let node: Element | null = element; node; node = node.parentElement) {
    if (view?.getComputedStyle(node).display === 'none') return false;
  }
  return element.isConnected && view?.getComputedStyle(element).visibility !== 'hidden';
}

export function canFocus(element: Element): boolean {
  // A web component stands for the control inside it that has focus.
  return (
    isVisible(element) && (isFocusable(element, unchecked) || Boolean(element.shadowRoot?.activeElement))
  );
}

export const LAYER = '.quoin-layer, dialog';

/** The popover, menu or dialog that holds a node. Each is a world of its own, wherever it stands in the DOM. */
export function layerOf(element: Element): Element | null {
  return element.closest(LAYER);
}

/** Whether `element` is inside `container`, and not in a layer that opened from it. */
export function isOwnedBy(container: Element, element: Element): boolean {
  return container.contains(element) && layerOf(element) === layerOf(container);
}

/** The enabled elements of `container` that take focus, whether or not they are showing. */
export function findCandidates(container: Element, onlyTabbable = false): HTMLElement[] {
  const found = (onlyTabbable ? tabbable : focusable)(container, unchecked) as HTMLElement[];
  return found.filter((element) => isOwnedBy(container, element));
}

/** Whether Tab stops on an element, if it is showing. */
export const isTabStop = (element: Element): boolean => isTabbable(element, unchecked);

/** The elements of `container` that Tab reaches, in order. */
export function findTabbable(container: Element): HTMLElement[] {
  return findCandidates(container, true).filter(isVisible);
}

/** The index of the stop that is, or most closely contains, `element`; -1 if none does. */
export function indexOfStop(stops: HTMLElement[], element: Element | null): number {
  for (let node = element; node; node = node.parentElement) {
    const index = stops.indexOf(node as HTMLElement);
    if (index >= 0) return index;
  }
  return -1;
}

/** The stop `offset` places on from `element`, which may itself lie between two stops. */
export function stepFrom(
  stops: HTMLElement[],
  element: Element,
  offset: number,
  cycle: boolean,
): HTMLElement | undefined {
  let index = indexOfStop(stops, element);
  if (index < 0) {
    const before = stops.filter(
      (stop) => stop.compareDocumentPosition(element) & stop.DOCUMENT_POSITION_FOLLOWING,
    );
    index = offset > 0 ? before.length - 1 : before.length;
  }
  const { length } = stops;
  return stops[
    cycle
      ? (((index + offset) % length) + length) % length
      : Math.min(Math.max(index + offset, 0), length - 1)
  ];
}
