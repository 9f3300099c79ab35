'use client';
import { useState, type RefCallback } from 'react';
import { hasFocusWithin, isFocusLost } from '../../a11y/active-element.js';
import { canFocus, findTabbable, layerOf } from '../../a11y/focus-order.js';
import { restFocusIn } from '../../a11y/focus-trail.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';

const origins = new WeakMap<Element, HTMLElement>();

/** Where focus was before it last entered `group`. */
export function originOf(group: Element): HTMLElement | undefined {
  return origins.get(group);
}

/** The tab stops of `container` outside `node`: those after it, then those before it, nearest first. */
function stopsAround(node: Element, container: Element): HTMLElement[] {
  const stops = findTabbable(container).filter((stop) => !node.contains(stop));
  const isAfter = (stop: Element) => node.compareDocumentPosition(stop) & node.DOCUMENT_POSITION_FOLLOWING;
  return [...stops.filter(isAfter), ...stops.filter((stop) => !isAfter(stop)).reverse()];
}

function handOver(node: HTMLElement, group: HTMLElement): void {
  const ancestors: HTMLElement[] = [];
  const layer = group.parentElement && layerOf(group.parentElement);
  for (let parent = group.parentElement; parent; parent = parent === layer ? null : parent.parentElement) {
    ancestors.push(parent);
  }
  const heirs = [
    ...stopsAround(node, group),
    originOf(group),
    ...stopsAround(group, ancestors.at(-1) ?? group),
  ];

  // React lets go of a ref before it removes the element, and sometimes without removing it.
  queueMicrotask(() => {
    const page = node.ownerDocument;
    if (node.isConnected || !isFocusLost(page)) return;
    const heir = heirs.find((element) => element?.isConnected && canFocus(element));
    if (heir) return heir.focus(ringAfterKey());
    restFocusIn(ancestors);
  });
}

/**
 * Returns a ref for something that appears unasked, and so has no opener. If it is removed with focus inside, focus
 * goes to another member of the ancestor that matches `groupSelector`, else where it came from, else to a neighbour.
 */
export function useFocusHandoff(groupSelector?: string): RefCallback<HTMLElement> {
  const [ref] = useState(() => {
    let current: HTMLElement | null = null;
    const groupOf = (node: HTMLElement) =>
      (groupSelector && node.closest<HTMLElement>(groupSelector)) || node;
    const noteOrigin = ({ relatedTarget }: FocusEvent) => {
      const [group, from] = [current && groupOf(current), relatedTarget as HTMLElement | null];
      if (group && from && !group.contains(from)) origins.set(group, from);
    };
    return (node: HTMLElement | null) => {
      if (!node && current && hasFocusWithin(current)) handOver(current, groupOf(current));
      current = node;
      node?.addEventListener('focusin', noteOrigin);
    };
  });
  return ref;
}
