import { getAt, isRecord } from '../json-value.js';
import { DEFAULT_SETTINGS } from './defaults.js';
import { recordAt, type Json } from './path.js';
import { PRESET_KINDS, type PresetKind } from './presets.js';

const MAX_DEPTH = 32;
const MAX_STEPS = 100;

export function need(isMet: unknown, field: string, expected: string): asserts isMet {
  if (!isMet) throw new TypeError(`theme.json: "${field}" must be ${expected}.`);
}

const isText = (value: unknown) => typeof value === 'string' || Number.isFinite(value);

/** A copy that later changes to the original cannot reach. The limit also ends a cycle. */
export function copyJson(value: unknown, field = '', depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  need(depth < MAX_DEPTH, field, `nested no deeper than ${MAX_DEPTH} levels`);
  if (Array.isArray(value))
    return value.map((item, index) => copyJson(item, `${field}[${index}]`, depth + 1));
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(
    entries.map(([key, item]) => [key, copyJson(item, field ? `${field}.${key}` : key, depth + 1)]),
  );
}

/** The object under a key, or an empty one if there is none. PHP writes an empty object as `[]`. */
export function checkRecord(parent: Json, key: string, prefix: string): Json {
  const value = Object.hasOwn(parent, key) ? parent[key] : undefined;
  if (value === undefined) return {};
  if (Array.isArray(value) && !value.length) return (parent[key] = {});
  need(isRecord(value), prefix + key, 'an object');
  return value;
}

function checkPresets(list: unknown, { key, name }: PresetKind, field: string): void {
  need(Array.isArray(list), field, 'a list');
  list.forEach((preset: unknown, index) => {
    const at = `${field}[${index}]`;
    need(isRecord(preset), at, `an object with "slug" and "${key}"`);
    need(isText(preset.slug) && preset.slug !== '', `${at}.slug`, 'a string that is not empty');
    need(isText(preset[key]), `${at}.${key}`, 'a string');
    need(isText(preset.name ?? ''), `${at}.name`, 'a string');
    if (name !== 'font-family' || preset.fontFace === undefined) return;
    need(
      Array.isArray(preset.fontFace) && preset.fontFace.every(isRecord),
      `${at}.fontFace`,
      'a list of objects',
    );
  });
}

function checkScale(scale: Json, prefix: string): void {
  const { operator = '*', steps = 0, unit = '' } = scale;
  need(operator === '*' || operator === '+', `${prefix}operator`, '"+" or "*"');
  const isCount = typeof steps === 'number' && Number.isInteger(steps) && steps >= 0 && steps <= MAX_STEPS;
  need(isCount, `${prefix}steps`, `a whole number from 0 to ${MAX_STEPS}`);
  need(typeof unit === 'string', `${prefix}unit`, 'a string');
  for (const key of ['increment', 'mediumStep']) {
    const { [key]: amount = 1 } = scale;
    need(typeof amount === 'number' && amount > 0, prefix + key, 'a number above 0');
  }
}

function checkSwitches(settings: Json, defaults: Json, prefix: string): void {
  for (const [key, fallback] of Object.entries(defaults)) {
    const value = settings[key];
    if (isRecord(fallback)) checkSwitches(checkRecord(settings, key, prefix), fallback, `${prefix}${key}.`);
    else if (value === undefined || (key === 'fluid' && isRecord(value))) continue;
    else if (fallback === null)
      need(value === null || typeof value === 'boolean', prefix + key, 'true, false or null');
    else if (typeof fallback === 'boolean') need(typeof value === 'boolean', prefix + key, 'true or false');
    else need(Array.isArray(value) && value.every(isText), prefix + key, 'a list of strings');
  }
}

/** Checks the settings of a theme or of one block. Keys that it does not know may be newer than it is, and pass. */
export function checkSettings(settings: Json, prefix: string): void {
  checkSwitches(settings, DEFAULT_SETTINGS, prefix);
  checkRecord(settings, 'custom', prefix);
  const spacing = `${prefix}spacing.`;
  checkScale(checkRecord(recordAt(settings, 'spacing'), 'spacingScale', spacing), `${spacing}spacingScale.`);
  for (const kind of PRESET_KINDS) {
    const list = getAt(settings, kind.path);
    if (list !== undefined) checkPresets(list, kind, prefix + kind.path);
  }
  for (const path of ['layout.contentSize', 'layout.wideSize'])
    need(typeof (getAt(settings, path) ?? '') === 'string', prefix + path, 'a string, such as "40rem"');
}

const STYLE_GROUPS = ['background', 'border', 'color', 'dimensions', 'outline', 'spacing', 'typography'];

/** Checks a style, and those of its states, elements, blocks and variations. */
export function checkStyles(style: Json, prefix: string): void {
  for (const group of STYLE_GROUPS) checkRecord(style, group, prefix);
  need(typeof (style.css ?? '') === 'string', `${prefix}css`, 'a string');
  for (const key of Object.keys(style))
    if (key.startsWith(':')) checkStyles(checkRecord(style, key, prefix), `${prefix}${key}.`);
  for (const group of ['elements', 'blocks', 'variations']) {
    const members = checkRecord(style, group, prefix);
    for (const name of Object.keys(members))
      checkStyles(checkRecord(members, name, `${prefix}${group}.`), `${prefix}${group}.${name}.`);
  }
}
