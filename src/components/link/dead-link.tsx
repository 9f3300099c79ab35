'use client';
import { forwardRef, useEffect, type AnchorHTMLAttributes } from 'react';

/** Stands for a link whose address would run script. Its text shows, and it is disabled. */
export const DeadLink = /* @__PURE__ */ forwardRef<
  HTMLAnchorElement,
  AnchorHTMLAttributes<HTMLAnchorElement>
>(function DeadLink({ href, onClick: _onClick, children, ...rest }, ref) {
  useEffect(() => {
    if (process.env.NODE_ENV === 'production') return;
    console.error(
      `Quoin: the address "${String(href).slice(0, 40)}" could run script, so its link is disabled. For an action, use onClick with no href.`,
    );
  }, [href]);
  return (
    <a role="link" {...rest} ref={ref} aria-disabled data-disabled="">
      {children}
    </a>
  );
});
