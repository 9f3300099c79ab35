'use client';
import { useEffect, useRef, type HTMLAttributes, type Ref } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { classNames } from '../class-names.js';
import { liftToTopLayer } from '../popover/top-layer.js';
import type { Placement } from '../popover/use-anchored.js';
import { keepBeside } from './keep-beside.js';

export interface BubbleOptions extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  text: string | undefined;
  shortcut?: string;
  placement?: Placement;
  bubbleRef?: Ref<HTMLSpanElement>;
}

interface BubbleProps extends BubbleOptions {
  anchor: Element;
  /** Hides it, when given `null`. It must not change. */
  setShown: (shown: null) => void;
}

// One tooltip shows at a time.
let hideOther: (() => void) | undefined;

export const isAnyShown = () => Boolean(hideOther);

/** A tooltip that is showing. Every effect is here, so that a hidden one has none. */
export function Bubble({
  text,
  shortcut,
  placement = 'bottom',
  bubbleRef,
  anchor,
  setShown,
  className,
  ...rest
}: BubbleProps) {
  const keys = useShortcutText(shortcut);
  const own = useRef<HTMLSpanElement>(null);
  // At each render, since its text may have changed.
  useClientLayoutEffect(() => (own.current ? keepBeside(own.current, anchor, placement) : undefined));

  useEffect(() => {
    const hide = () => setShown(null);
    // Escape is not swallowed: someone who presses it to leave a toolbar or a dialog should not need it twice.
    const onKeyDown = ({ key }: KeyboardEvent) => key === 'Escape' && hide();
    // A touch that scrolls the page takes no focus away.
    const onPointerDown = ({ pointerType }: PointerEvent) => pointerType !== 'mouse' && hide();
    const page = anchor.ownerDocument;
    hideOther?.();
    hideOther = hide;
    page.addEventListener('keydown', onKeyDown, true);
    page.addEventListener('pointerdown', onPointerDown, true);
    return () => {
      if (hideOther === hide) hideOther = undefined;
      page.removeEventListener('keydown', onKeyDown, true);
      page.removeEventListener('pointerdown', onPointerDown, true);
    };
  }, [anchor, setShown]);

  return (
    <span
      {...rest}
      ref={useMergeRefs<HTMLSpanElement>([liftToTopLayer, own, bubbleRef])}
      role="tooltip"
      className={classNames('quoin-ui quoin-layer quoin-tooltip', className)}
    >
      {shortcut ? (
        <>
          <span>{`${text} `}</span>
          <kbd aria-hidden translate="no" className="quoin-tooltip__shortcut">
            {keys.display}
          </kbd>
        </>
      ) : (
        text
      )}
    </span>
  );
}
