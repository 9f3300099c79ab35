'use client';
import { autoUpdate, computePosition, flip, offset, shift, type Middleware } from '@floating-ui/react-dom';
import { useRef, type CSSProperties, type RefCallback } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { liftToTopLayer } from './top-layer.js';

type Side = 'top' | 'right' | 'bottom' | 'left';
export type Placement = Side | `${Side}-start` | `${Side}-end`;

/** An element, or anything else with a place on the screen, such as a `Range`. */
export type Anchor = Element | { getBoundingClientRect(): DOMRect; contextElement?: Element };

/** The gap that a layer keeps from the edges of the window. */
export const EDGE_GAP = 8;

const ORIGIN: CSSProperties = { position: 'fixed', left: 0, top: 0 };

/**
 * Keeps a layer beside its anchor and on the screen, and at the size that `fit` gives it. Its place is written to the
 * DOM, so that neither opening nor scrolling renders it again. The layer must be mounted with the caller.
 */
export function useAnchored(
  anchor: Anchor | null,
  placement: Placement,
  gap: number,
  fit?: Middleware,
  { flips = true, shifts = true } = {},
): { ref: RefCallback<HTMLElement>; style: CSSProperties } {
  const ref = useRef<HTMLElement>(null);
  useClientLayoutEffect(() => {
    const layer = ref.current;
    if (!layer) return;
    if (!anchor) return void layer.style.removeProperty('transform');
    const middleware = [
      offset(gap),
      flips &&
        flip({
          padding: EDGE_GAP,
          crossAxis: false,
          fallbackAxisSideDirection: /^[lr]/.test(placement) ? 'end' : 'none',
        }),
      shifts && shift({ padding: EDGE_GAP }),
      fit,
    ];
    let isOver = false;
    const stop = autoUpdate(anchor, layer, async () => {
      const { x, y } = await computePosition(anchor, layer, { strategy: 'fixed', placement, middleware });
      // Between the screen's pixels, text would blur.
      const ratio = layer.ownerDocument.defaultView?.devicePixelRatio || 1;
      if (!isOver)
        layer.style.transform = `translate(${[x, y].map((at) => `${Math.round(at * ratio) / ratio}px`)})`;
    });
    return () => {
      isOver = true;
      stop();
    };
  }, [anchor, placement, gap, fit, flips, shifts]);
  return { ref: useMergeRefs<HTMLElement>([liftToTopLayer, ref]), style: ORIGIN };
}
