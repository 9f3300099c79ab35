'use client';
import { size } from '@floating-ui/react-dom';
import { forwardRef, useRef, useState, type HTMLAttributes, type KeyboardEvent } from 'react';
import { constrainTab } from '../../a11y/constrain-tab.js';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useFocusOnMount } from '../../a11y/use-focus-on-mount.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useNameCheck, type NameProps } from '../accessible-name.js';
import { classNames, flag } from '../class-names.js';
import { wrapMixedText, wrapText } from '../wrap-text.js';
import { ExpandedHeader, useIsNarrow } from './expanded.js';
import { EDGE_GAP, useAnchored, type Anchor, type Placement } from './use-anchored.js';
import { useDismiss } from './use-dismiss.js';

export interface PopoverOptions extends HTMLAttributes<HTMLDivElement> {
  /** The popover's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** The element, or range, that it sits beside. Default: its parent element. */
  anchor?: Anchor | null;
  /** The side that it prefers; it flips where there is no room. Default: "bottom-start". */
  placement?: Placement;
  /** Its distance from the anchor in pixels. Default: 6. */
  offset?: number;
  /** What takes focus as it opens: its first control, itself (true) or nothing (false). Default: "firstElement". */
  focusOnMount?: 'firstElement' | boolean;
  /** Whether Tab cycles inside it. Default: true if it takes focus and has an `onClose`. */
  constrainTabbing?: boolean;
  /** Called on Escape, and on a press, a touch or focus outside it, in any frame. Unmount it to close it. */
  onClose?: () => void;
  /** Called in place of `onClose` on a press, a touch or focus outside it. */
  onFocusOutside?: (event: Event) => void;
  /** Whether it goes to the other side of the anchor where there is no room. Default: true. */
  flip?: boolean;
  /** Whether it slides along the anchor to stay in the window. Default: true. */
  shift?: boolean;
  /** Whether it is kept short enough for the window, and scrolls. Default: true. */
  resize?: boolean;
  /** Whether it fades in. Default: true. */
  animate?: boolean;
  /** "toolbar" has little padding and no shadow, and "unstyled" has no box at all. */
  variant?: 'toolbar' | 'unstyled';
  /** Fills a window that is narrower than 782 px, with a close button if it has an `onClose`. Default: false. */
  expandOnMobile?: boolean;
  /** Its heading while `expandOnMobile` has it fill the window. */
  headerTitle?: string;
}

export type PopoverProps = PopoverOptions & NameProps;

const fitToWindow = /* @__PURE__ */ size({
  padding: EDGE_GAP,
  apply({ availableHeight, elements }) {
    elements.floating.style.maxHeight = `${Math.max(availableHeight, 96)}px`;
  },
});

/**
 * A small dialog that floats beside an anchor for as long as it is mounted. It takes focus as it opens and gives it
 * back as it closes. For one that a button opens, use `Dropdown`.
 */
export const Popover = /* @__PURE__ */ forwardRef<HTMLDivElement, PopoverProps>(function Popover(
  {
    label,
    anchor,
    placement = 'bottom-start',
    offset = 6,
    focusOnMount = 'firstElement',
    onClose,
    onFocusOutside,
    flip,
    shift,
    resize = true,
    animate = true,
    variant,
    expandOnMobile,
    headerTitle,
    constrainTabbing = Boolean(focusOnMount && onClose),
    className,
    style,
    onKeyDown,
    children,
    ...rest
  },
  forwardedRef,
) {
  const ref = useRef<HTMLDivElement>(null);
  const [parent, setParent] = useState<Element | null>(null);
  const isExpanded = useIsNarrow(ref, expandOnMobile);
  const anchored = useAnchored(
    isExpanded ? null : (anchor ?? parent),
    placement,
    offset,
    resize ? fitToWindow : undefined,
    { flips: flip, shifts: shift },
  );
  const inside = useDismiss(ref, anchor ?? parent, onClose, onFocusOutside);
  useNameCheck('Popover', ref);

  useClientLayoutEffect(() => {
    if (!anchor) setParent(ref.current?.parentElement ?? null);
  }, [anchor]);

  function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
    onKeyDown?.(event);
    if (constrainTabbing || isExpanded) constrainTab(event, event.currentTarget);
    if (onClose && isUnhandledEscape(event)) {
      event.preventDefault();
      event.stopPropagation();
      onClose();
    }
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- A dialog handles Escape and Tab.
    <div
      role="dialog"
      aria-label={label}
      tabIndex={-1}
      {...rest}
      ref={useMergeRefs<HTMLDivElement>([
        ref,
        anchored.ref,
        useFocusReturn(),
        useFocusOnMount(focusOnMount),
        forwardedRef,
      ])}
      className={classNames('quoin-ui quoin-layer quoin-raised quoin-focusable quoin-popover', className)}
      data-variant={variant}
      data-expanded={flag(isExpanded)}
      data-still={flag(!animate)}
      style={isExpanded ? style : { ...anchored.style, ...style }}
      onKeyDown={handleKeyDown}
      {...inside}
    >
      {isExpanded && <ExpandedHeader title={headerTitle} onClose={onClose} />}
      {expandOnMobile ? wrapText(children) : wrapMixedText(children)}
    </div>
  );
});
