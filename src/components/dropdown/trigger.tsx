'use client';
import { forwardRef, type ReactNode } from 'react';

/** Tells screen readers that a button opens a dialog. The button is the owner's, so it is wired in the DOM. */
export function markOpener(button: HTMLElement, isOpen: boolean, dialogId: string): void {
  button.setAttribute('aria-expanded', String(isOpen));
  button.toggleAttribute('data-open', isOpen);
  if (!button.hasAttribute('aria-haspopup')) button.setAttribute('aria-haspopup', 'dialog');
  if (isOpen) button.setAttribute('aria-controls', dialogId);
  else button.removeAttribute('aria-controls');
}

export const BUTTON = 'button, [role=button]';

interface TriggerProps {
  onPress: () => void;
  children: ReactNode;
}

/** Hears the presses of a button that it is given. A Server Component can pass the button, but no handler. */
export const Trigger = /* @__PURE__ */ forwardRef<HTMLSpanElement, TriggerProps>(function Trigger(
  { onPress, children },
  ref,
) {
  return (
    // eslint-disable-next-line jsx-a11y/no-static-element-interactions, jsx-a11y/click-events-have-key-events -- The click is its button's.
    <span
      ref={ref}
      className="quoin-trigger"
      onClick={({ target, currentTarget, defaultPrevented }) => {
        const button = currentTarget.querySelector<HTMLElement>(BUTTON);
        if (defaultPrevented || !button?.contains(target as Node)) return;
        // Safari does not focus a button on click, and a layer returns focus to whatever had it.
        button.focus({ preventScroll: true });
        onPress();
      }}
    >
      {children}
    </span>
  );
});
