'use client';
import {
  Children,
  cloneElement,
  isValidElement,
  type ReactNode,
  type RefAttributes,
  forwardRef,
  useId,
  useRef,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames } from '../class-names.js';
import { liftToTopLayer } from '../popover/top-layer.js';
import type { Placement } from '../popover/use-anchored.js';
import { keepBeside } from './keep-beside.js';
import { useTooltipState } from './use-tooltip-state.js';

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

interface BubbleProps extends HTMLAttributes<HTMLSpanElement> {
  anchor: Element;
  placement: Placement;
}

const Bubble = /* @__PURE__ */ forwardRef<HTMLSpanElement, BubbleProps>(function Bubble(
  { anchor, placement, className, ...rest },
  ref,
) {
  const own = useRef<HTMLSpanElement>(null);
  // At each render, since its text may have changed.
  useClientLayoutEffect(() => (own.current ? keepBeside(own.current, anchor, placement) : undefined));
  return (
    <span
      {...rest}
      ref={useMergeRefs<HTMLSpanElement>([liftToTopLayer, own, ref])}
      role="tooltip"
      className={classNames('quoin-ui quoin-layer quoin-tooltip', className)}
    />
  );
});

/** A Server Component's child can arrive as a lazy reference, which `Children` waits for and opens. */
function onlyElement(children: ReactNode): TooltipProps['children'] {
  const all: ReactNode[] = [];
  Children.forEach(children, (child) => all.push(child));
  if (all.length === 1 && isValidElement<HTMLAttributes<HTMLElement>>(all[0])) return all[0];
  throw new Error('Quoin: a Tooltip has nothing to attach to. Give it one focusable element as its child.');
}

/**
 * A tooltip for an element that the caller renders: the props to add to its `own`, and the bubble to put after it.
 * A `Button` uses this, which saves a component and a copy of its props for each one on a page.
 */
export function useTooltip(
  {
    text,
    shortcut,
    placement = 'bottom',
    delay = 500,
  }: Pick<TooltipProps, 'text' | 'shortcut' | 'placement' | 'delay'>,
  own: HTMLAttributes<HTMLElement>,
  bubbleProps?: HTMLAttributes<HTMLSpanElement> & RefAttributes<HTMLSpanElement>,
): [HTMLAttributes<HTMLElement>, ReactNode] {
  const ownId = useId();
  const id = bubbleProps?.id ?? ownId;
  const keys = useShortcutText(shortcut);
  const { shown, anchorHandlers, bubbleHandlers } = useTooltipState(delay, own);
  const added: HTMLAttributes<HTMLElement> = text ? anchorHandlers : {};
  if (keys.aria) added['aria-keyshortcuts'] = keys.aria;
  if (!text || !shown) return [added, null];
  // A tooltip that repeats the control's name would be read twice.
  if (text !== (own['aria-label'] ?? shown.anchor.textContent))
    added['aria-describedby'] = classNames(own['aria-describedby'], id);
  const bubble = (
    <Bubble
      {...bubbleProps}
      {...bubbleHandlers}
      id={id}
      anchor={shown.anchor}
      placement={placement}
      data-cause={shown.cause}
    >
      {keys.display ? (
        <>
          <span>{`${text} `}</span>
          <kbd translate="no" className="quoin-tooltip__shortcut">
            {keys.display}
          </kbd>
        </>
      ) : (
        text
      )}
    </Bubble>
  );
  return [added, bubble];
}

/**
 * A few words about a control, shown on hover and on keyboard focus. It stays while the pointer is over it, and
 * Escape hides it. Touch screens never show it, so nothing essential belongs in one.
 */
export const Tooltip = /* @__PURE__ */ forwardRef<HTMLSpanElement, TooltipProps>(function Tooltip(
  { text, shortcut, placement, delay, children, ...rest },
  ref,
) {
  const child = isValidElement(children) ? children : onlyElement(children);
  const [added, bubble] = useTooltip({ text, shortcut, placement, delay }, child.props, { ...rest, ref });
  return (
    <>
      {cloneElement(child, added)}
      {bubble}
    </>
  );
});
