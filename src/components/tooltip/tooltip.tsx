'use client';
import {
  Children,
  cloneElement,
  forwardRef,
  isValidElement,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Placement } from '../popover/use-anchored.js';
import { useTooltip } from './use-tooltip.js';

export interface TooltipProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** What the tooltip says. With none, there is no tooltip. */
  text: string | undefined;
  /** A shortcut to show after the text, such as "Mod+S". */
  shortcut?: string;
  /** The side that it prefers. Default: "bottom". */
  placement?: Placement;
  /** How long the pointer rests before it shows, in milliseconds. Default: 500. */
  delay?: number;
  /** The one focusable element that it describes. */
  children: ReactElement<HTMLAttributes<HTMLElement>>;
}

/** A Server Component's child can arrive as a lazy reference, which `Children` waits for and opens. */
function onlyElement(children: ReactNode): TooltipProps['children'] {
  const all: ReactNode[] = [];
  Children.forEach(children, (child) => all.push(child));
  if (all.length === 1 && isValidElement<HTMLAttributes<HTMLElement>>(all[0])) return all[0];
  throw new Error('Quoin: a Tooltip has nothing to attach to. Give it one focusable element as its child.');
}

/**
 * A few words about a control, shown on hover and on keyboard focus. It stays while the pointer is over it, and
 * Escape hides it. Touch screens never show it, so nothing essential belongs in one.
 */
export const Tooltip = /* @__PURE__ */ forwardRef<HTMLSpanElement, TooltipProps>(function Tooltip(
  { delay, children, ...rest },
  ref,
) {
  const child = isValidElement(children) ? children : onlyElement(children);
  const [added, bubble] = useTooltip({ ...rest, bubbleRef: ref }, child.props, delay);
  return (
    <>
      {added ? cloneElement(child, added) : child}
      {bubble}
    </>
  );
});
