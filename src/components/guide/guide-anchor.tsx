'use client';
import { autoUpdate } from '@floating-ui/react-dom';
import { useRef, useState, type RefObject } from 'react';
import { isVisible } from '../../a11y/focus-order.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { liftToTopLayer } from '../popover/top-layer.js';
import type { Anchor } from '../popover/use-anchored.js';

/** An element, a ref to one, or a selector for one in the guide's own document or shadow root. */
export type GuideAnchor = Element | RefObject<Element | null> | string | null;

/** The element that `anchor` stands for while it is showing, followed as the page changes. */
export function useGuideAnchor(
  ref: RefObject<Element | null>,
  anchor: GuideAnchor | undefined,
): Element | null {
  const [element, setElement] = useState<Element | null>(null);
  useClientLayoutEffect(() => {
    const root = ref.current?.getRootNode() as Document | ShadowRoot | undefined;
    const view = ref.current?.ownerDocument.defaultView;
    if (!root || !view || !anchor) return setElement(null);
    const update = () => {
      const found =
        typeof anchor === 'string'
          ? [...root.querySelectorAll(anchor)]
          : ['current' in anchor ? anchor.current : anchor];
      setElement(found.find((candidate) => candidate && isVisible(candidate)) ?? null);
    };
    update();
    // A ref to an element later in the tree is set only after this effect.
    const timer = view.setTimeout(update);
    const changes = new MutationObserver(update);
    changes.observe(root, { subtree: true, childList: true, attributes: true });
    view.addEventListener('resize', update);
    return () => {
      view.clearTimeout(timer);
      changes.disconnect();
      view.removeEventListener('resize', update);
    };
  }, [ref, anchor]);
  return element;
}

/** A point in the upper middle of the window, for a tip with nothing to sit beside. */
export function windowAnchor(ref: RefObject<Element | null>): Anchor {
  return {
    getBoundingClientRect() {
      const { innerWidth = 0, innerHeight = 0 } = ref.current?.ownerDocument.defaultView ?? {};
      const [x, y] = [innerWidth / 2, innerHeight / 4];
      return { x, y, left: x, right: x, top: y, bottom: y, width: 0, height: 0 } as DOMRect;
    },
  };
}

/** Brings an element into view and draws a ring over it, leaving the element itself as it is. */
export function AnchorRing({ element }: { element: Element }) {
  const ref = useRef<HTMLDivElement>(null);
  useClientLayoutEffect(() => {
    const ring = ref.current;
    if (!ring) return;
    liftToTopLayer(ring);
    element.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    return autoUpdate(element, ring, () => {
      const box = element.getBoundingClientRect();
      for (const name of ['left', 'top', 'width', 'height'] as const) ring.style[name] = `${box[name]}px`;
    });
  }, [element]);
  return <div ref={ref} className="quoin-layer quoin-guide__ring" />;
}
