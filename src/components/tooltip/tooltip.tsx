'use client';
import {
  cloneElement,
  forwardRef,
  isValidElement,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { openChildren } from '../open-children.js';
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

function onlyElement(children: ReactNode): TooltipProps['children'] {
  const only = openChildren(children);
  if (isValidElement<HTMLAttributes<HTMLElement>>(only)) return only;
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
  // A description that only arrives with focus is read twice: with the control, and as a change.
  const { 'aria-label': name = child.props.children, 'aria-description': own } = child.props;
  const description = own ?? (rest.text === name ? undefined : rest.text);
  return (
    <>
      {added ? cloneElement(child, { ...added, 'aria-description': description }) : child}
      {bubble}
    </>
  );
});
