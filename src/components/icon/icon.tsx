import {
  createElement,
  forwardRef,
  isValidElement,
  useMemo,
  type ComponentType,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import { classNames } from '../class-names.js';

/** An SVG element, or a component that renders one, such as those of `lucide-react`. */
export type IconSource = ReactElement | ComponentType;

export interface IconProps extends HTMLAttributes<HTMLSpanElement> {
  /** An SVG element, or a component that renders one. */
  icon: IconSource;
  /** The width and height in pixels. Default: 18. */
  size?: number;
  /** What the icon means, if no text beside it says so. Without it, screen readers skip the icon. */
  label?: string;
}

/** An element from a Server Component can arrive as a lazy reference. Unlike that of `React.lazy`, it holds a promise. */
const isElement = (icon: IconSource): icon is ReactElement =>
  isValidElement(icon) ||
  (typeof icon === 'object' && Boolean((icon as { _payload?: { then?: unknown } })._payload?.then));

/** Shows an icon at the kit's size, in the colour of the text around it. */
export const Icon = /* @__PURE__ */ forwardRef<HTMLSpanElement, IconProps>(function Icon(
  { icon, size, label, className, style, ...rest },
  ref,
) {
  // The same element each time, so that React skips the drawing when its owner renders again.
  const drawing = useMemo(() => (isElement(icon) ? icon : createElement(icon)), [icon]);
  return (
    <span
      {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
      {...rest}
      ref={ref}
      className={classNames('quoin-icon', className)}
      style={size ? { inlineSize: size, blockSize: size, ...style } : style}
    >
      {drawing}
    </span>
  );
});
