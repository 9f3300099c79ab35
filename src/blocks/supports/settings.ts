import { getAt, isBlank, isRecord } from '../json-value.js';
import type { BlockAttributes, BlockType } from '../types.js';
import { hasSupport, readSupports } from './read-supports.js';
import { getAlignments } from './wrapper-props.js';

/** Where a setting is kept, and the feature and part of `supports` that offer it. With none, any block may have it. */
type Row = readonly [path: string, feature?: string, part?: string];

/** One thing that a user sets through block supports. */
export interface SupportSetting {
  /** Where a custom value is kept. It is also the setting's name. */
  path: string;
  /** The attribute for a preset's slug. */
  preset?: string;
  feature?: string;
  part?: string;
}

const PRESETS: Record<string, string> = {
  'style.color.text': 'textColor',
  'style.color.background': 'backgroundColor',
  'style.color.gradient': 'gradient',
  'style.typography.fontSize': 'fontSize',
  'style.typography.fontFamily': 'fontFamily',
  'style.border.color': 'borderColor',
};

const TEXT_ALIGN = 'style.typography.textAlign';

let all: SupportSetting[] | undefined;

export function listSettings(): SupportSetting[] {
  const parts = (feature: string, names: string) =>
    names.split(' ').map((part): Row => [`style.${feature}.${part}`, feature, part]);
  const rows = (): Row[] => [
    ...['anchor', 'className', 'ariaLabel', 'fitText', 'metadata.name', 'metadata.blockVisibility'].map(
      (path): Row => [path],
    ),
    ['align', 'align'],
    ['layout', 'layout'],
    ...parts('color', 'text background'),
    ['style.color.gradient', 'color', 'gradients'],
    ['style.color.duotone', 'filter', 'duotone'],
    ...['link', 'button', 'caption'].map((part): Row => [`style.elements.${part}`, 'color', part]),
    ...'heading h1 h2 h3 h4 h5 h6'
      .split(' ')
      .map((tag): Row => [`style.elements.${tag}`, 'color', 'heading']),
    ...parts('typography', 'fontSize fontFamily fontStyle fontWeight letterSpacing lineHeight textAlign'),
    ...parts('typography', 'textColumns textDecoration textIndent textTransform writingMode'),
    ...parts('spacing', 'padding margin blockGap'),
    ...parts('dimensions', 'aspectRatio height minHeight minWidth width'),
    ...parts('border', 'color radius style width'),
    ...['top', 'right', 'bottom', 'left'].map((side): Row => [`style.border.${side}`, 'border', 'width']),
    ...['shadow', 'background', 'position'].map((feature): Row => [`style.${feature}`, feature]),
    ['style.layout'],
    ['style.css'],
  ];
  return (all ??= rows().map(([path, feature, part]) => ({ path, preset: PRESETS[path], feature, part })));
}

/** Some blocks align their text by an attribute of their own. */
export const pathIn = ({ path }: SupportSetting, type: BlockType | undefined): string =>
  path === TEXT_ALIGN && type?.attributes.textAlign ? 'textAlign' : path;

/** A preset's slug and a custom value. */
export type SettingValue = readonly [slug: unknown, custom: unknown];

/** What a block has for a setting, unless that is nothing or does nothing. */
export function readSetting(
  setting: SupportSetting,
  attributes: BlockAttributes,
  type: BlockType | undefined,
): SettingValue | undefined {
  const { path, preset } = setting;
  const [slug, custom] = [preset && attributes[preset], getAt(attributes, pathIn(setting, type))].map((one) =>
    isBlank(one) || one === false ? undefined : one,
  );
  if (slug === undefined && custom === undefined) return undefined;
  // A layout's type alone is the kind of block that it is.
  if (path === 'layout' && Object.keys(Object(custom)).every((key) => key === 'type')) return undefined;
  // Other styles are written out whether or not the block offers them, but these are classes.
  const needsSupport = path === 'align' || path === TEXT_ALIGN;
  return needsSupport && !canHold(setting, [slug, custom], type) ? undefined : [slug, custom];
}

export function canHold(
  setting: SupportSetting,
  [slug, custom]: SettingValue,
  type: BlockType | undefined,
): boolean {
  if (!type) return false;
  const { preset = '', feature, part } = setting;
  const { attributes, supports } = type;
  const path = pathIn(setting, type);
  if (slug !== undefined && !attributes[preset]) return false;
  if (custom !== undefined && !attributes[path.replace(/\..*/, '')]) return false;
  if (!feature || path === 'textAlign') return true;
  if (feature === 'align') return getAlignments(supports).some((value) => value === custom);
  if (feature === 'layout') {
    const kind = getAt(readSupports(supports), 'layout.default.type');
    return hasSupport(supports, feature) && (!kind || (isRecord(custom) && custom.type === kind));
  }
  // A block with no such supports has declared the preset's attribute itself.
  return hasSupport(supports, feature, part) || (custom === undefined && !hasSupport(supports, feature));
}
