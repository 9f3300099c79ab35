import { getAt, isRecord } from '../json-value.js';
import { toKebabCase } from '../kebab-case.js';
import { toCssValue } from '../supports/index.js';
import { safeValue } from './css-syntax.js';
import { toFluidSize } from './fluid.js';
import { type Json } from './path.js';
import { isOverridden, PRESET_KINDS, presetsIn, withDefaultPresets, type PresetKind } from './presets.js';
import { getBlockSelectors, mapList } from './selectors.js';
import { ROOT, type Declaration } from './sheet.js';
import { locate, type Writing } from './writing.js';

/** Sizes that the editor no longer offers, and that older posts still name. */
const RETIRED_FONT_SIZES = [
  { slug: 'normal', size: '16px' },
  { slug: 'huge', size: '42px' },
];

const FACE_DESCRIPTORS =
  /^(?:font(?:Family|Style|Weight|Stretch|Display|Variant|(?:Feature|Variation)Settings)|(?:ascent|descent|lineGap)Override|sizeAdjust|unicodeRange)$/;

const resolve = (value: string) => (value.startsWith('var:') ? (toCssValue(value) ?? '') : value);

/** Default presets are defined even where the theme does not offer them, since a post may name them all the same. */
function allPresets(own: readonly Json[], kind: PresetKind): Json[] {
  const presets = withDefaultPresets(own, kind);
  if (kind.name !== 'font-size') return presets;
  return [
    ...presets,
    ...RETIRED_FONT_SIZES.filter(({ slug }) => !presets.some((other) => other.slug === slug)),
  ];
}

function customProperties(value: unknown, name: string): Declaration[] {
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([key, item]) =>
      customProperties(item, `${name}--${toKebabCase(key)}`),
    );
  return value === null || value === undefined || value === '' ? [] : [[name, resolve(String(value))]];
}

function addPresets(writing: Writing, settings: Json, prefix: string, selector: string, blockName?: string) {
  const { sheet } = writing;
  const getSetting = (path: string) => writing.getSetting(path, blockName);
  const variables: Declaration[] = [];
  const classes: [name: string, Declaration][] = [];
  for (const kind of PRESET_KINDS) {
    const listed = presetsIn(settings, kind);
    const skip = (preset: Json, reason: string) =>
      sheet.skip(`${prefix}${kind.path}[${listed.indexOf(preset)}]`, reason);
    const own = listed.filter((preset) => {
      if (!isOverridden(preset, kind, writing.settings)) return true;
      skip(preset, `a default preset has its slug. To use it, set "settings.${kind.defaults?.[0]}" to false`);
      return false;
    });
    for (const preset of blockName ? own : allPresets(own, kind)) {
      const slug = toKebabCase(String(preset.slug));
      const given = resolve(String(preset[kind.key]));
      const value = kind.name === 'font-size' ? toFluidSize(given, getSetting, preset.fluid) : given;
      if (!slug || !safeValue(value)) {
        const reason = slug
          ? 'its value is not safe, complete CSS'
          : 'its slug has nothing that can be part of a class name';
        skip(preset, reason);
        continue;
      }
      const variable = `--wp--preset--${kind.name}--${slug}`;
      variables.push([variable, value]);
      for (const [ending, property] of Object.entries(kind.classes ?? {}))
        classes.push([`.has-${slug}-${ending}`, [property, `var(${variable}) !important`]]);
    }
  }
  sheet.add(prefix, selector, variables);
  sheet.add(`${prefix}custom`, selector, customProperties(settings.custom, '--wp--custom'));
  for (const [name, declaration] of classes)
    sheet.add(prefix, blockName ? mapList(selector, (item) => item + name) : name, [declaration]);
}

/** The variables and `has-*` classes of the presets, and the variables of `custom`. */
export function addPresetRules(writing: Writing): void {
  addPresets(writing, writing.settings, 'settings.', ROOT);
  for (const [name, settings] of writing.blockSettings) {
    const selectors = getBlockSelectors(writing, `settings.blocks.${name}`, name);
    if (selectors) addPresets(writing, settings, `settings.blocks.${name}.`, selectors.root, name);
  }
}

const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

function addFontFace(writing: Writing, field: string, face: Json, family: unknown): void {
  const urls = [face.src]
    .flat()
    .flatMap((url) => (typeof url === 'string' ? (locate(writing, url) ?? []) : []));
  if (!urls.length) return;
  // A face has one name, where a family has a list of them.
  const name = String(face.fontFamily ?? family)
    .replace(/,[^]*/, '')
    .trim()
    .replace(/^["']|["']$/g, '');
  const descriptors = Object.entries({ fontDisplay: 'fallback', ...face, fontFamily: quote(name) })
    .filter(([key, value]) => FACE_DESCRIPTORS.test(key) && !isRecord(value))
    .map(([key, value]): Declaration => [toKebabCase(key), String(value)]);
  writing.sheet.addFontFace(field, [...descriptors, ['src', urls.map((url) => `url(${quote(url)})`).join()]]);
}

export function addFontFaces(writing: Writing): void {
  const path = 'typography.fontFamilies';
  for (const [index, { fontFace = [], fontFamily }] of (
    (getAt(writing.settings, path) ?? []) as Json[]
  ).entries())
    for (const [place, face] of (fontFace as Json[]).entries())
      addFontFace(writing, `settings.${path}[${index}].fontFace[${place}]`, face, fontFamily);
}
