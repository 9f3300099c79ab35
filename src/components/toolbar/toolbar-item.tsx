'use client';
import {
  forwardRef,
  type AllHTMLAttributes,
  type ElementType,
  type ReactNode,
  type RefCallback,
} from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { classNames } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';

interface ItemAttributes {
  ref: RefCallback<HTMLElement>;
  className: string;
}

export interface ToolbarItemProps extends Omit<AllHTMLAttributes<HTMLElement>, 'as' | 'children'> {
  /** The element or component to render. Default: "button". */
  as?: ElementType;
  /** Its content, or a function that renders the item itself and spreads the props that it is given. */
  children?: ReactNode | ((props: ItemAttributes) => ReactNode);
}

/** Gives a control of your own the size, look and focus ring of a toolbar's items. */
export const ToolbarItem = /* @__PURE__ */ forwardRef<HTMLElement, ToolbarItemProps>(function ToolbarItem(
  { as: Tag = 'button', className, children, ...rest },
  forwardedRef,
) {
  const props = {
    ...rest,
    ref: useMergeRefs([forwardedRef]),
    className: classNames('quoin-focusable quoin-toolbar-item', className),
  };
  if (typeof children === 'function') return children(props);
  return (
    <Tag type={Tag === 'button' ? 'button' : undefined} {...props}>
      {children && wrapMixedText(children)}
    </Tag>
  );
});
