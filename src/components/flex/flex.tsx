import { forwardRef, type CSSProperties, type ElementType, type HTMLAttributes } from 'react';
import { classNames, flag } from '../class-names.js';
import { wrapMixedText } from '../wrap-text.js';

export type FlexDirection = 'row' | 'row-reverse' | 'column' | 'column-reverse';

export interface FlexProps extends HTMLAttributes<HTMLElement> {
  /** The element to render. Default: "div". */
  as?: ElementType;
  /** The way children flow. A list gives it for narrow windows, then from 40, 52 and 64 em. Default: "row". */
  direction?: FlexDirection | readonly (FlexDirection | null | undefined)[];
  /** Where children stand across the flow, as `align-items`. Default: "center" in a row, "normal" in a column. */
  align?: CSSProperties['alignItems'];
  /** Where children stand along the flow, as `justify-content`. Default: "space-between". */
  justify?: CSSProperties['justifyContent'];
  /** The space between children: a number of 4 px steps, or a CSS length. Default: 2. */
  gap?: number | string;
  /** Lets children go on to another line. Default: false. */
  wrap?: boolean;
  /** Fills the parent's width in a row, and its height in a column. Default: true. */
  expanded?: boolean;
}

const toLength = (gap: FlexProps['gap']) =>
  gap && Number.isFinite(Number(gap)) ? `calc(${gap} * var(--quoin-space))` : gap;

/** Lays its children out in a row or a column. A class of yours can change any of it. */
export const Flex = /* @__PURE__ */ forwardRef<HTMLElement, FlexProps>(function Flex(
  {
    as: Tag = 'div',
    direction,
    align,
    justify,
    gap,
    wrap,
    expanded = true,
    className,
    style,
    children,
    ...rest
  },
  ref,
) {
  const [narrow, small, medium, large] = [direction].flat();
  return (
    <Tag
      {...rest}
      ref={ref}
      className={classNames('quoin-flex', className)}
      data-direction={narrow ?? 'row'}
      data-wrap={flag(wrap)}
      data-expanded={flag(expanded)}
      style={{
        '--quoin-flex-align': align,
        '--quoin-flex-justify': justify,
        '--quoin-flex-gap': toLength(gap),
        '--quoin-flex-small': small,
        '--quoin-flex-medium': medium,
        '--quoin-flex-large': large,
        ...style,
      }}
    >
      {wrapMixedText(children)}
    </Tag>
  );
});

export interface FlexBlockProps extends HTMLAttributes<HTMLElement> {
  /** The element to render. Default: "div". */
  as?: ElementType;
  /** Its CSS `display`. Default: "block". */
  display?: CSSProperties['display'];
}

export interface FlexItemProps extends FlexBlockProps {
  /** Takes the room that is left, as a `FlexBlock` does. Default: false. */
  isBlock?: boolean;
}

/** A child of `Flex` that is as large as its content, and shrinks if there is no room for that. */
export const FlexItem = /* @__PURE__ */ forwardRef<HTMLElement, FlexItemProps>(function FlexItem(
  { as: Tag = 'div', display, isBlock, className, style, children, ...rest },
  ref,
) {
  return (
    <Tag
      {...rest}
      ref={ref}
      className={classNames('quoin-flex__item', className)}
      data-block={flag(isBlock)}
      style={{ '--quoin-flex-display': display, ...style }}
    >
      {wrapMixedText(children)}
    </Tag>
  );
});

/** A child of `Flex` that takes the room that is left. Several share it equally. */
export const FlexBlock = /* @__PURE__ */ forwardRef<HTMLElement, FlexBlockProps>(
  function FlexBlock(props, ref) {
    return <FlexItem {...props} ref={ref} isBlock />;
  },
);
