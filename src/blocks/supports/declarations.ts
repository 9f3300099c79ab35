import type { CSSProperties } from 'react';
import { hyphenate } from '../html/write-element.js';
import { isRecord, valueAt } from '../json-value.js';
import { toCssValue } from './css-value.js';
import type { Declaration } from './types.js';

type Entry = [property: string, value: unknown];

const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'];
const LINE = ['color', 'style', 'width'];
const TYPOGRAPHY = [
  'fontFamily',
  'fontSize',
  'fontStyle',
  'fontWeight',
  'letterSpacing',
  'lineHeight',
  'textColumns',
  'textDecoration',
  'textIndent',
  'textShadow',
  'textTransform',
  'writingMode',
];

/** An entry for each of `keys` that is set, whose property is `pattern` with the key in place of `*`. */
const pick = (values: unknown, keys: string[], pattern = '*') =>
  isRecord(values)
    ? keys
        .filter((key) => Object.hasOwn(values, key))
        .map((key): Entry => [pattern.replace('*', hyphenate(key)), values[key]])
    : [];

/** A property given either as one value or part by part. */
const box = (value: unknown, shorthand: string, keys: string[], pattern: string): Entry[] =>
  isRecord(value) ? pick(value, keys, pattern) : [[shorthand, typeof value === 'string' ? value : undefined]];

function toImage(image: unknown): unknown {
  const url = valueAt(image, 'url');
  if (typeof url !== 'string' || !url) return image;
  return `url('${url.replace(/[ "'()<>\\{}]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)}')`;
}

function toEntries(style: unknown): Entry[] {
  const at = (...path: string[]) => valueAt(style, ...path);
  return [
    ...pick(at('border'), LINE, 'border-*'),
    ...box(at('border', 'radius'), 'border-radius', CORNERS, 'border-*-radius'),
    ...SIDES.flatMap((side) => pick(at('border', side), LINE, `border-${side}-*`)),
    ['color', at('color', 'text')],
    ['background', at('color', 'gradient')],
    ['background-color', at('color', 'background')],
    ...pick(at('dimensions'), ['height', 'minHeight', 'minWidth', 'aspectRatio', 'width', 'objectFit']),
    ...pick(at('outline'), ['color', 'style', 'offset', 'width'], 'outline-*'),
    ...['margin', 'padding'].flatMap((name) => box(at('spacing', name), name, SIDES, `${name}-*`)),
    ...pick(at('typography'), TYPOGRAPHY).map(([property, value]): Entry => [
      property === 'text-columns' ? 'column-count' : property,
      value,
    ]),
    ['box-shadow', at('shadow')],
    ['background-image', toImage(at('background', 'backgroundImage'))],
    ...pick(at('background'), [
      'backgroundPosition',
      'backgroundRepeat',
      'backgroundSize',
      'backgroundAttachment',
    ]),
  ];
}

/** The declarations for a `style` object, in WordPress's order. Values that could leave their rule are dropped. */
export function styleToDeclarations(style: unknown): Declaration[] {
  return toEntries(style).flatMap(([property, given]): Declaration[] => {
    const value = toCssValue(given);
    return value === undefined ? [] : [[property, value]];
  });
}

/** The same for React. Numbers stay numbers, since they gain `px` when written. */
export function styleToProps(style: unknown): CSSProperties | undefined {
  const entries = toEntries(style).flatMap(([property, given]) => {
    const value = given ? toCssValue(given) : undefined;
    if (value === undefined) return [];
    const name = property.replace(/-([a-z])/g, (_all, letter: string) => letter.toUpperCase());
    // In saved HTML, and only there, WordPress splits an ordinal: `3rd` is `3-rd`.
    const saved = String(given).startsWith('var:') ? value.replace(/(\d)(?=[a-z])/g, '$1-') : value;
    return [[name, typeof given === 'number' ? given : saved]];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}
