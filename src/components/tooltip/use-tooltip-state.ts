'use client';
import { useEffect, useRef, useState, type DOMAttributes } from 'react';

interface Shown {
  anchor: HTMLElement;
  cause: 'hover' | 'focus';
}

type Handlers = DOMAttributes<HTMLElement>;

// Long enough for the pointer to cross the gap to the tooltip.
const LEAVE_MS = 120;

// One tooltip shows at a time, and while one does the next appears at once.
let hideOther: (() => void) | undefined;

/** When a tooltip shows. The anchor's handlers call those in `own` first. */
export function useTooltipState(
  delay: number,
  own: Handlers,
): { shown: Shown | null; anchorHandlers: Handlers; bubbleHandlers: Handlers } {
  const [shown, setShown] = useState<Shown | null>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const cancel = () => clearTimeout(timer.current);

  function change(next: Shown | null, wait = 0) {
    cancel();
    // An open menu or popover says more than its button's tooltip, and would be covered by it.
    const apply = () => setShown(next?.anchor.matches('[aria-haspopup][aria-expanded=true]') ? null : next);
    if (wait) timer.current = setTimeout(apply, wait);
    else apply();
  }

  useEffect(() => () => clearTimeout(timer.current), []);
  useEffect(() => {
    if (!shown) return;
    const hide = () => setShown(null);
    // Escape is not swallowed: someone who presses it to leave a toolbar or a dialog should not need it twice.
    const onKeyDown = ({ key }: KeyboardEvent) => key === 'Escape' && hide();
    // A touch that scrolls the page takes no focus away.
    const onPointerDown = ({ pointerType }: PointerEvent) => pointerType !== 'mouse' && hide();
    const page = shown.anchor.ownerDocument;
    hideOther?.();
    hideOther = hide;
    page.addEventListener('keydown', onKeyDown, true);
    page.addEventListener('pointerdown', onPointerDown, true);
    return () => {
      page.removeEventListener('pointerdown', onPointerDown, true);
      if (hideOther === hide) hideOther = undefined;
      page.removeEventListener('keydown', onKeyDown, true);
    };
  }, [shown]);

  const leave = () => shown?.cause !== 'focus' && change(null, LEAVE_MS);
  return {
    shown,
    bubbleHandlers: { onPointerEnter: cancel, onPointerLeave: leave },
    anchorHandlers: {
      onPointerEnter(event) {
        own.onPointerEnter?.(event);
        if (event.pointerType === 'touch' || shown?.cause === 'focus') return;
        change({ anchor: event.currentTarget, cause: 'hover' }, hideOther ? 0 : delay);
      },
      onPointerLeave(event) {
        own.onPointerLeave?.(event);
        leave();
      },
      onClick(event) {
        own.onClick?.(event);
        change(null);
      },
      onFocus(event) {
        own.onFocus?.(event);
        if (event.currentTarget.matches(':focus-visible'))
          change({ anchor: event.currentTarget, cause: 'focus' });
      },
      onBlur(event) {
        own.onBlur?.(event);
        change(null);
      },
    },
  };
}
