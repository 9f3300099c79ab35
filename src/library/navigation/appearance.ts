import { getColorProps, type Layout } from '../../blocks/supports/index.js';
import { combine, type Appearance } from '../button/appearance.js';
import type { StyledAttributes } from '../style-change.js';

export type NavigationAttributes = StyledAttributes & {
  ref?: number;
  ariaLabel?: string;
  layout?: Layout;
  customTextColor?: string;
  customBackgroundColor?: string;
  submenuVisibility?: 'hover' | 'click' | 'always';
  showSubmenuIcon?: boolean;
  overlayMenu?: string;
  templateLock?: 'all' | 'insert' | 'contentOnly' | false;
};

type Values = Record<string, unknown>;

const toColorProps = (textColor: unknown, text: unknown, backgroundColor: unknown, background: unknown) =>
  getColorProps({
    textColor,
    backgroundColor,
    style: {
      color: { text: textColor ? undefined : text, background: backgroundColor ? undefined : background },
    },
  });

/** What the block has that no `supports` gives. */
export function getNavigationAppearance(attributes: NavigationAttributes): Appearance {
  const { textColor, customTextColor, backgroundColor, customBackgroundColor, layout, style } = attributes;
  const decoration = style?.typography?.textDecoration;
  return combine(
    toColorProps(textColor, customTextColor, backgroundColor, customBackgroundColor),
    {
      className: /^(?:underline|line-through)$/.test(String(decoration))
        ? `has-text-decoration-${decoration}`
        : undefined,
    },
    { className: layout?.justifyContent === 'right' ? 'items-justified-right' : undefined },
    { className: layout?.orientation === 'vertical' ? 'is-vertical' : undefined },
  );
}

/** A submenu has the overlay's colours, or else the block's. Text alone was chosen for some other background. */
export function getSubmenuAppearance(context: Values): Appearance {
  const hasOwn = [
    'overlayTextColor',
    'customOverlayTextColor',
    'overlayBackgroundColor',
    'customOverlayBackgroundColor',
  ].some((key) => context[key]);
  const inherits = !hasOwn && (context.backgroundColor || context.customBackgroundColor);
  return combine(
    { className: 'wp-block-navigation__submenu-container' },
    inherits
      ? toColorProps(
          context.textColor,
          context.customTextColor,
          context.backgroundColor,
          context.customBackgroundColor,
        )
      : toColorProps(
          context.overlayTextColor,
          context.customOverlayTextColor,
          context.overlayBackgroundColor,
          context.customOverlayBackgroundColor,
        ),
  );
}
