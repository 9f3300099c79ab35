'use client';
import {
  forwardRef,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type FocusEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useNameCheck } from '../accessible-name.js';
import { classNames, flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { useLinkTag } from '../link/router-link.js';
import type { Placement } from '../popover/use-anchored.js';
import { useTooltip } from '../tooltip/use-tooltip.js';
import { joinText, wrapText } from '../wrap-text.js';

export interface ButtonOptions extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** How loud it is. Default: "secondary" with text, "tertiary" with only an icon. */
  variant?: 'primary' | 'secondary' | 'tertiary' | 'link';
  /** Its height. Default: "default". */
  size?: 'default' | 'small';
  /** An icon, beside the text or alone. */
  icon?: IconSource;
  /** Which side of the text the icon is on, mirrored in RTL. Default: "left". */
  iconPosition?: 'left' | 'right';
  /** Its name and tooltip. Required when it has no text. */
  label?: string;
  /** A shortcut to show in the tooltip, such as "Mod+S". The button does not listen for it. */
  shortcut?: string;
  /** Whether `label` shows as a tooltip. Default: true with only an icon, or with a shortcut. */
  showTooltip?: boolean;
  /** The side that the tooltip prefers. Default: "bottom". */
  tooltipPosition?: Placement;
  /** Makes it a toggle, and says whether it is on. */
  isPressed?: boolean;
  /** Marks an action that destroys something. Default: false. */
  isDestructive?: boolean;
  /** Shows that its action is under way, and ignores presses meanwhile. Default: false. */
  isBusy?: boolean;
  /** Turns it off. If it has focus at that moment, it keeps it. Default: false. */
  disabled?: boolean;
  /** Keeps it in the tab order while disabled, so that it can be discovered. Default: false. */
  accessibleWhenDisabled?: boolean;
  /** Makes it a link to this address. */
  href?: string;
  /** With `href`: where the link opens. */
  target?: string;
  /** With `href`: downloads the file, under this name if one is given. */
  download?: string | boolean;
}

/** A button is named by its text or by a label. */
type ButtonName =
  | { children: NonNullable<ReactNode> }
  | { label: string }
  | { 'aria-label': string }
  | { 'aria-labelledby': string };

export type ButtonProps = ButtonOptions & ButtonName;

/** Starts an action, or with `href` follows a link. Unlike the native one, it submits a form only with `type="submit"`. */
export const Button = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  {
    variant,
    size = 'default',
    icon,
    iconPosition = 'left',
    label,
    shortcut,
    showTooltip,
    tooltipPosition,
    isPressed,
    isDestructive,
    isBusy,
    disabled,
    accessibleWhenDisabled,
    href,
    type = 'button',
    className,
    children,
    onClick,
    onFocus,
    onBlur,
    ...rest
  },
  forwardedRef,
) {
  const ref = useRef<HTMLButtonElement>(null);
  useNameCheck('Button', ref, true);
  // The browser drops focus from a natively disabled button, so that state waits until focus has left.
  const [hasFocus, setHasFocus] = useState(false);
  const nativelyDisabled = disabled && !accessibleWhenDisabled && !hasFocus;
  const inert = disabled || isBusy;

  const iconOnly = Boolean(icon) && (children == null || children === false);
  const name = label ?? rest['aria-label'] ?? (typeof children === 'string' ? children : undefined);
  const Anchor = useLinkTag({
    href: disabled ? undefined : href,
    target: rest.target,
    download: rest.download,
  });
  const Tag = (href === undefined ? 'button' : Anchor) as 'button';
  const elementProps =
    href === undefined
      ? { type, disabled: nativelyDisabled }
      : disabled
        ? { role: 'link', tabIndex: nativelyDisabled ? undefined : 0 }
        : { href };
  const picture = icon && <Icon icon={icon} />;

  const props = {
    'aria-label': label,
    'aria-pressed': isPressed,
    'aria-disabled': (inert && !(nativelyDisabled && href === undefined)) || undefined,
    'aria-busy': isBusy || undefined,
    'data-disabled': flag(disabled),
    'data-loading': flag(isBusy),
    'data-pressed': flag(String(rest['aria-pressed'] ?? isPressed) === 'true'),
    'data-open': flag(String(rest['aria-expanded']) === 'true'),
    ...elementProps,
    ...rest,
    ref: useMergeRefs([ref, forwardedRef]),
    className: classNames('quoin-ui quoin-focusable quoin-button', className),
    'data-variant': variant ?? (iconOnly ? 'tertiary' : 'secondary'),
    'data-size': size,
    'data-icon-only': flag(iconOnly),
    'data-destructive': flag(isDestructive),
    onClick(event: MouseEvent<HTMLButtonElement>) {
      // React knows nothing of a disabled fieldset, and some browsers pass on a click on the icon.
      if (!inert && !event.currentTarget.matches(':disabled')) return onClick?.(event);
      event.preventDefault();
      event.stopPropagation();
    },
    onFocus(event: FocusEvent<HTMLButtonElement>) {
      setHasFocus(true);
      onFocus?.(event);
    },
    onBlur(event: FocusEvent<HTMLButtonElement>) {
      setHasFocus(false);
      onBlur?.(event);
    },
  };

  const text = (showTooltip ?? (iconOnly || shortcut)) ? name : undefined;
  const [added, tooltip] = useTooltip({ text, shortcut, placement: tooltipPosition }, props);

  return (
    <>
      <Tag {...props} {...added}>
        {(picture ? undefined : joinText(children)) ?? (
          <>
            {iconPosition === 'left' && picture}
            {wrapText(children)}
            {iconPosition === 'right' && picture}
          </>
        )}
      </Tag>
      {tooltip}
    </>
  );
});
