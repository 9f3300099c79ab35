'use client';
import { useId, useState, type HTMLAttributes, type ReactNode } from 'react';
import { ariaShortcut } from '../../a11y/shortcut.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useIsApple } from '../../a11y/use-shortcut-text.js';
import { classNames } from '../class-names.js';
import { Bubble, isAnyShown, type BubbleOptions } from './bubble.js';

interface Shown {
  anchor: HTMLElement;
  cause: 'hover' | 'focus';
}

type AnchorProps = HTMLAttributes<HTMLElement>;

// Long enough for the pointer to cross the gap to the tooltip.
const LEAVE_MS = 120;

/** The change that each tooltip is waiting to make, by its setter. */
const timers = /* @__PURE__ */ new WeakMap<object, ReturnType<typeof setTimeout>>();

/** Calls `useIsApple` for a control with a shortcut, so that other buttons do not pay for its effects. */
function WhenApple({ setApple }: { setApple: (isApple: boolean) => void }) {
  const apple = useIsApple();
  useClientLayoutEffect(() => (apple ? setApple(true) : undefined), [apple, setApple]);
  return null;
}

/**
 * Gives an element a tooltip: the props to add to its `own`, and what to render after it. Every button calls this, so
 * it has no effects.
 */
export function useTooltip(
  options: BubbleOptions,
  own: AnchorProps,
  delay = 500,
): [added: AnchorProps | undefined, after: ReactNode] {
  const [shown, setShown] = useState<Shown | null>(null);
  const [apple, setApple] = useState(false);
  const ownId = useId();
  const { text, shortcut, id = ownId } = options;
  if (!text && !shortcut) return [undefined, null];

  const cancel = () => clearTimeout(timers.get(setShown));
  function change(next: Shown | null, wait = 0) {
    cancel();
    // An open menu or popover says more than its button's tooltip, and would be covered by it.
    const apply = () => setShown(next?.anchor.matches('[aria-haspopup][aria-expanded=true]') ? null : next);
    if (!wait) return apply();
    timers.set(
      setShown,
      setTimeout(() => (next ?? shown)?.anchor.isConnected && apply(), wait),
    );
  }
  const leave = () => shown?.cause !== 'focus' && change(null, LEAVE_MS);

  const added: AnchorProps = text
    ? {
        onPointerEnter(event) {
          own.onPointerEnter?.(event);
          if (event.pointerType === 'touch' || shown?.cause === 'focus') return;
          // While one shows, the next appears at once.
          change({ anchor: event.currentTarget, cause: 'hover' }, isAnyShown() ? 0 : delay);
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
      }
    : {};
  if (shortcut) added['aria-keyshortcuts'] = ariaShortcut(shortcut, apple);
  // A tooltip that repeats the control's name would be read twice.
  if (text && shown && text !== (own['aria-label'] ?? shown.anchor.textContent))
    added['aria-describedby'] = classNames(own['aria-describedby'], id);

  return [
    added,
    text && shown ? (
      <Bubble
        {...options}
        {...{ id, setShown }}
        anchor={shown.anchor}
        data-cause={shown.cause}
        onPointerEnter={cancel}
        onPointerLeave={leave}
      />
    ) : shortcut && !apple ? (
      <WhenApple setApple={setApple} />
    ) : null,
  ];
}
