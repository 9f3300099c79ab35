import { getAt } from '../json-value.js';
import * as defaults from './defaults.js';
import { type Json } from './path.js';
import { sizesOfScale } from './spacing-scale.js';

export interface PresetKind {
  /** Where the list is in the settings. */
  path: string;
  /** The field of an entry that holds its value. */
  key: string;
  /** The middle of its variables' names. */
  name: string;
  /** The property that each of its classes sets, by the end of the class's name. */
  classes?: Record<string, string>;
  /** The setting that offers the default entries, and those entries. */
  defaults?: readonly [setting: string, list: () => defaults.DefaultPreset[]];
}

export const PRESET_KINDS: readonly PresetKind[] = [
  {
    path: 'color.palette',
    key: 'color',
    name: 'color',
    classes: { color: 'color', 'background-color': 'background-color', 'border-color': 'border-color' },
    defaults: ['color.defaultPalette', () => defaults.defaultColors()],
  },
  {
    path: 'color.gradients',
    key: 'gradient',
    name: 'gradient',
    classes: { 'gradient-background': 'background' },
    defaults: ['color.defaultGradients', () => defaults.defaultGradients()],
  },
  {
    path: 'typography.fontSizes',
    key: 'size',
    name: 'font-size',
    classes: { 'font-size': 'font-size' },
    defaults: ['typography.defaultFontSizes', () => defaults.defaultFontSizes()],
  },
  {
    path: 'typography.fontFamilies',
    key: 'fontFamily',
    name: 'font-family',
    classes: { 'font-family': 'font-family' },
  },
  {
    path: 'spacing.spacingSizes',
    key: 'size',
    name: 'spacing',
    defaults: [
      'spacing.defaultSpacingSizes',
      () => sizesOfScale({}).map(({ slug, name, size }) => [slug, name, size]),
    ],
  },
  {
    path: 'shadow.presets',
    key: 'shadow',
    name: 'shadow',
    defaults: ['shadow.defaultPresets', () => defaults.defaultShadows()],
  },
  {
    path: 'dimensions.aspectRatios',
    key: 'ratio',
    name: 'aspect-ratio',
    defaults: ['dimensions.defaultAspectRatios', () => defaults.defaultAspectRatios()],
  },
  { path: 'border.radiusSizes', key: 'size', name: 'border-radius' },
];

export const presetsIn = (settings: unknown, { path }: PresetKind) => (getAt(settings, path) ?? []) as Json[];

/** The theme's entries, then each default one whose slug is still free. */
export function withDefaultPresets(presets: readonly Json[], kind: PresetKind): Json[] {
  const taken = new Set(presets.map(({ slug }) => slug));
  const free = (kind.defaults?.[1]() ?? []).filter(([slug]) => !taken.has(slug));
  return [...presets, ...free.map(([slug, name, value]) => ({ slug, name, [kind.key]: value }))];
}

/** Whether a default preset takes the place of a theme's. In WordPress it does while the whole theme offers the defaults. */
export function isOverridden({ slug }: Json, kind: PresetKind, themeSettings: Json): boolean {
  if (!kind.defaults || getAt(themeSettings, kind.defaults[0]) === false) return false;
  return kind.defaults[1]().some(([taken]) => taken === slug);
}
