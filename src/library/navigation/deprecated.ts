import type { BlockDeprecation } from '../../blocks/index.js';
import { only } from '../old-limits.js';
import { changeStyle } from '../style-change.js';
import type { NavigationAttributes } from './appearance.js';
import metadata from './block.json' with { type: 'json' };
import { save } from './save.js';

type OldAttributes = NavigationAttributes & {
  navigationMenuId?: number;
  openSubmenusOnClick?: boolean;
  isResponsive?: boolean;
  orientation?: string;
  itemsJustification?: string;
  rgbTextColor?: string;
  rgbBackgroundColor?: string;
};

const ONCE_PRESETS = ['fontStyle', 'fontWeight', 'textTransform', 'textDecoration'];

function presetIn({ style }: OldAttributes, key: string): string | undefined {
  const value: unknown = (style?.typography as Record<string, unknown> | undefined)?.[key];
  const slug = typeof value === 'string' ? /^var:preset\|[\w-]+\|(.+)$/.exec(value)?.[1] : undefined;
  return slug === 'strikethrough' ? 'line-through' : slug;
}

function migrate(old: OldAttributes): NavigationAttributes {
  const {
    navigationMenuId,
    openSubmenusOnClick,
    isResponsive,
    orientation,
    itemsJustification,
    rgbTextColor,
    rgbBackgroundColor,
    ...rest
  } = old;
  const fontFamily = presetIn(old, 'fontFamily');
  const literals = ONCE_PRESETS.map((key) => [key, presetIn(old, key)] as const).filter(([, value]) => value);
  const typography = { ...Object.fromEntries(literals), ...(fontFamily && { fontFamily: undefined }) };
  // These date from before a block had a layout, when a menu did not fold unless it was asked to.
  const isBeforeLayout = isResponsive || orientation || itemsJustification || fontFamily;
  return {
    ...rest,
    ref: rest.ref ?? navigationMenuId,
    customTextColor: rest.customTextColor ?? (rest.textColor ? undefined : rgbTextColor),
    customBackgroundColor:
      rest.customBackgroundColor ?? (rest.backgroundColor ? undefined : rgbBackgroundColor),
    overlayMenu: rest.overlayMenu ?? (isBeforeLayout && !isResponsive ? 'never' : 'mobile'),
    ...(openSubmenusOnClick && { submenuVisibility: 'click' }),
    ...(fontFamily && { fontFamily }),
    ...(Object.keys(typography).length > 0 && { style: changeStyle(rest.style, 'typography', typography) }),
    ...(isBeforeLayout && {
      layout: {
        type: 'flex',
        ...(itemsJustification && { justifyContent: itemsJustification }),
        ...rest.layout,
        orientation: orientation ?? rest.layout?.orientation ?? 'horizontal',
      },
    }),
  };
}

const oldSchemas = {
  navigationMenuId: { type: 'number' },
  openSubmenusOnClick: { type: 'boolean' },
  isResponsive: { type: 'boolean' },
  orientation: { type: 'string' },
  itemsJustification: { type: 'string' },
  rgbTextColor: { type: 'string' },
  rgbBackgroundColor: { type: 'string' },
};

/** The block has never saved HTML of its own, so its older forms differ only in their keys, and one covers them all. */
const withOlderKeys: BlockDeprecation<OldAttributes> = {
  attributes: { ...metadata.attributes, ...oldSchemas, overlayMenu: { type: 'string' } },
  canHold: /* @__PURE__ */ only(),
  supports: metadata.supports,
  isEligible: (json) =>
    Object.keys(oldSchemas).some((key) => json[key] !== undefined) ||
    ['fontFamily', ...ONCE_PRESETS].some((key) => presetIn(json, key)),
  migrate,
  save,
};

export const deprecated = [withOlderKeys];
