import { getAt, isRecord } from '../json-value.js';
import { toCssValue } from '../supports/index.js';
import { toFluidSize } from './fluid.js';
import { type Json } from './path.js';
import { locate, type Writing } from './writing.js';

const FEATURES = [
  'border',
  'color',
  'dimensions',
  'outline',
  'spacing',
  'typography',
  'shadow',
  'background',
];
const MAX_REFERENCES = 10;

function follow({ styles, settings, sheet }: Writing, field: string, start: unknown): unknown {
  let value = start;
  for (let count = 0; isRecord(value) && typeof value.ref === 'string' && count < MAX_REFERENCES; count++)
    value = getAt({ styles, settings }, value.ref);
  // Only a value may be referred to, or a group of values such as a padding: more could lead back here for ever.
  const isPlain = (item: unknown) => typeof item === 'string' || typeof item === 'number';
  if (isPlain(value) || (isRecord(value) && !value.ref && Object.values(value).every(isPlain))) return value;
  sheet.skip(field, 'its "ref" leads to no value');
  return undefined;
}

function readValue(writing: Writing, field: string, given: unknown, blockName?: string): unknown {
  const value = isRecord(given) && 'ref' in given ? follow(writing, field, given) : given;
  if (isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        readValue(writing, `${field}.${key}`, item, blockName),
      ]),
    );
  }
  if (value === undefined || value === null || value === '') return undefined;
  if (field.includes('.backgroundImage.'))
    return field.endsWith('.url') && typeof value === 'string' ? locate(writing, value) : undefined;
  const css = toCssValue(value);
  if (css === undefined) writing.sheet.skip(field, 'the value is not safe, complete CSS');
  if (css === undefined || !field.endsWith('.fontSize')) return css;
  return toFluidSize(typeof value === 'number' ? `${css}px` : css, (path) =>
    writing.getSetting(path, blockName),
  );
}

/** The features of a style as CSS values: each `ref` followed, each preset a variable, the font size fluid. */
export function readStyle(writing: Writing, field: string, style: Json, blockName?: string): Json {
  if (getAt(style, 'filter.duotone')) writing.sheet.skip(`${field}.filter`, 'duotone is not supported');
  return Object.fromEntries(
    FEATURES.map((feature) => [
      feature,
      readValue(writing, `${field}.${feature}`, style[feature], blockName),
    ]),
  );
}
