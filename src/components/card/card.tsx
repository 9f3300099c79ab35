import { forwardRef, type CSSProperties, type ElementType, type HTMLAttributes } from 'react';
import { classNames, flag } from '../class-names.js';
import { Flex, type FlexProps } from '../flex/flex.js';
import { Separator, type SeparatorProps } from '../separator/separator.js';
import { wrapMixedText } from '../wrap-text.js';

const STEPS = { none: 0, xSmall: 2, small: 4, medium: 6, large: 8 };
const SIDES = ['blockStart', 'blockEnd', 'inlineStart', 'inlineEnd'] as const;

type SizeName = 'none' | 'xSmall' | 'small' | 'medium' | 'large';

/** An amount of padding: for every side, or for each by its logical name. */
export type CardSize = SizeName | Partial<Record<(typeof SIDES)[number], SizeName>>;

interface BoxProps extends HTMLAttributes<HTMLElement> {
  /** The element to render. Default: "div". */
  as?: ElementType;
}

/** A size as a hook, or as custom properties. Parts inherit those from their card, and so need no context. */
function sizeProps(size: CardSize | undefined, style: CSSProperties | undefined) {
  if (!size || typeof size === 'string') return { 'data-size': size, style };
  const [top, bottom, start, end] = SIDES.map((side) => size[side] && STEPS[size[side]]);
  return {
    style: {
      '--quoin-card-top': top,
      '--quoin-card-bottom': bottom,
      '--quoin-card-start': start,
      '--quoin-card-end': end,
      ...style,
    },
  };
}

export interface CardProps extends BoxProps {
  /** The padding of its parts. Default: "medium". */
  size?: CardSize;
  /** How far it seems to float, as the depth of its shadow in pixels. Default: 0. */
  elevation?: number;
  /** Leaves out its border, and the lines under its header and over its footer. Default: false. */
  isBorderless?: boolean;
  /** Whether its corners are round. Default: true. */
  isRounded?: boolean;
}

/** A surface for content about one thing. Fill it with `CardHeader`, `CardBody`, `CardMedia` and `CardFooter`. */
export const Card = /* @__PURE__ */ forwardRef<HTMLElement, CardProps>(function Card(
  { as: Tag = 'div', size, elevation, isBorderless, isRounded = true, className, style, children, ...rest },
  ref,
) {
  return (
    <Tag
      {...rest}
      {...sizeProps(size ?? 'medium', { '--quoin-card-elevation': elevation, ...style } as CSSProperties)}
      ref={ref}
      className={classNames('quoin-ui quoin-card', className)}
      data-borderless={flag(isBorderless)}
      data-square={flag(!isRounded)}
    >
      {wrapMixedText(children)}
    </Tag>
  );
});

interface PartProps {
  /** Its padding. Default: the card's. */
  size?: CardSize;
  /** Gives it a tinted background. Default: false. */
  isShady?: boolean;
}

export interface CardBodyProps extends BoxProps, PartProps {
  /** Scrolls what does not fit in the card's height, and is a tab stop so that keys can too. Default: false. */
  isScrollable?: boolean;
}

/** The content of a `Card`. A card may have several. */
export const CardBody = /* @__PURE__ */ forwardRef<HTMLElement, CardBodyProps>(function CardBody(
  { as: Tag = 'div', size, isShady, isScrollable, className, style, children, ...rest },
  ref,
) {
  return (
    <Tag
      {...(isScrollable && { role: 'group', tabIndex: 0, 'data-scrollable': '' })}
      {...rest}
      {...sizeProps(size, style)}
      ref={ref}
      className={classNames('quoin-focusable quoin-card__part quoin-card__body', className)}
      data-shady={flag(isShady)}
    >
      {wrapMixedText(children)}
    </Tag>
  );
});

export interface CardHeaderProps extends Omit<FlexProps, 'expanded'>, PartProps {
  /** Leaves out the line between it and the body. Default: the card's. */
  isBorderless?: boolean;
}

export type CardFooterProps = CardHeaderProps;

function barProps(name: string, { size, isShady, isBorderless, className, style, ...rest }: CardHeaderProps) {
  return {
    ...rest,
    ...sizeProps(size, style),
    expanded: false,
    className: classNames('quoin-card__part', name, className),
    'data-shady': flag(isShady),
    'data-borderless': flag(isBorderless),
    'data-bordered': flag(isBorderless === false),
  };
}

/** The top of a `Card`: a `Flex` for its heading and any actions. */
export const CardHeader = /* @__PURE__ */ forwardRef<HTMLElement, CardHeaderProps>(
  function CardHeader(props, ref) {
    return <Flex {...barProps('quoin-card__header', props)} ref={ref} />;
  },
);

/** The foot of a `Card`: a `Flex` for its actions, which wrap if they do not fit. */
export const CardFooter = /* @__PURE__ */ forwardRef<HTMLElement, CardFooterProps>(
  function CardFooter(props, ref) {
    return <Flex wrap {...barProps('quoin-card__footer', props)} ref={ref} />;
  },
);

export type CardMediaProps = BoxProps;

/** Shows a picture, video or frame from edge to edge of a `Card`. */
export const CardMedia = /* @__PURE__ */ forwardRef<HTMLElement, CardMediaProps>(function CardMedia(
  { as: Tag = 'div', className, children, ...rest },
  ref,
) {
  return (
    <Tag {...rest} ref={ref} className={classNames('quoin-card__media', className)}>
      {wrapMixedText(children)}
    </Tag>
  );
});

export type CardDividerProps = SeparatorProps;

/** A line between two parts of a `Card`. */
export const CardDivider = /* @__PURE__ */ forwardRef<HTMLHRElement, CardDividerProps>(function CardDivider(
  { className, ...rest },
  ref,
) {
  return <Separator {...rest} ref={ref} className={classNames('quoin-card__divider', className)} />;
});
