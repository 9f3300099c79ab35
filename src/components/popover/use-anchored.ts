'use client';
import { autoUpdate, flip, offset, shift, useFloating, type Middleware } from '@floating-ui/react-dom';
import type { CSSProperties, RefCallback } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { liftToTopLayer } from './top-layer.js';

type Side = 'top' | 'right' | 'bottom' | 'left';
export type Placement = Side | `${Side}-start` | `${Side}-end`;

/** An element, or anything else with a place on the screen, such as a `Range`. */
export type Anchor = Element | { getBoundingClientRect(): DOMRect; contextElement?: Element };

/** The gap that a layer keeps from the edges of the window. */
export const EDGE_GAP = 8;

/** Keeps a layer beside its anchor and on the screen. */
export function useAnchored(
  anchor: Anchor | null,
  placement: Placement,
  gap: number,
  more: Middleware[] = [],
  { flips = true, shifts = true } = {},
): { ref: RefCallback<HTMLElement>; style: CSSProperties } {
  const { refs, floatingStyles } = useFloating({
    strategy: 'fixed',
    placement,
    elements: { reference: anchor },
    middleware: [
      offset(gap),
      flips &&
        flip({
          padding: EDGE_GAP,
          crossAxis: false,
          fallbackAxisSideDirection: /^[lr]/.test(placement) ? 'end' : 'none',
        }),
      shifts && shift({ padding: EDGE_GAP }),
      ...more,
    ],
    whileElementsMounted: autoUpdate,
  });
  return { ref: useMergeRefs<HTMLElement>([liftToTopLayer, refs.setFloating]), style: floatingStyles };
}
