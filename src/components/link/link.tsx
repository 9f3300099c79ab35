'use client';
import { forwardRef, useRef, useState, type AnchorHTMLAttributes, type ReactNode } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useNameCheck } from '../accessible-name.js';
import { classNames, flag } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';
import { useLinkTag } from './router-link.js';

export interface LinkProps extends AnchorHTMLAttributes<HTMLAnchorElement> {
  /** Where it leads. An address in the app goes through the router that `QuoinProvider` has. */
  href: string;
  /** Its text. */
  children: NonNullable<ReactNode>;
  /** "plain" takes the colour round it and has no underline at rest, for titles and menus. Default: "default". */
  variant?: 'default' | 'plain';
  /** Makes the whole of the `Card` round it lead there too. Default: false. */
  isStretched?: boolean;
  /** Shows its text without leading anywhere. If it has focus at that moment, it keeps it. Default: false. */
  disabled?: boolean;
}

/** A link in the size and font of the text round it. For one that looks like a button, give `Button` an `href`. */
export const Link = /* @__PURE__ */ forwardRef<HTMLAnchorElement, LinkProps>(function Link(
  { variant = 'default', isStretched, disabled, className, children, ...rest },
  forwardedRef,
) {
  const ref = useRef<HTMLAnchorElement>(null);
  useNameCheck('Link', ref, true);
  const [hasFocus, setHasFocus] = useState(false);
  // A router's link needs its address, and another element in its place would drop focus.
  const keepsAddress = !disabled || hasFocus;
  const href = keepsAddress ? rest.href : undefined;
  const Anchor = useLinkTag({ ...rest, href });
  return (
    <Anchor
      {...rest}
      {...(disabled && {
        role: rest.role ?? 'link',
        'aria-disabled': true,
        onClick: (event) => event.preventDefault(),
        onAuxClick: (event) => event.preventDefault(),
      })}
      href={href}
      ref={useMergeRefs([ref, forwardedRef])}
      className={classNames('quoin-focusable quoin-link', className)}
      data-variant={variant}
      data-stretched={flag(isStretched)}
      data-disabled={flag(disabled)}
      onFocus={(event) => {
        setHasFocus(true);
        rest.onFocus?.(event);
      }}
      onBlur={(event) => {
        setHasFocus(false);
        rest.onBlur?.(event);
      }}
    >
      {wrapMixedText(children)}
    </Anchor>
  );
});
