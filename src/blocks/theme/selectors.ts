import { isRecord, own } from '../json-value.js';
import { getBlockClassName } from '../supports/index.js';
import { splitList } from './css-syntax.js';
import type { Json } from './path.js';
import type { Writing } from './writing.js';

/** In the order in which they are written, so that `h2` comes after `heading` and wins. */
export const ELEMENTS: Record<string, string> = {
  link: 'a:not(.wp-element-button, .wp-block-button__link)',
  heading: 'h1, h2, h3, h4, h5, h6',
  h1: 'h1',
  h2: 'h2',
  h3: 'h3',
  h4: 'h4',
  h5: 'h5',
  h6: 'h6',
  button: '.wp-element-button, .wp-block-button__link',
  caption: '.wp-element-caption, figcaption',
  cite: 'cite',
};

/** In the order that lets each state show over those before it. */
export const STATES = [':link', ':any-link', ':visited', ':hover', ':focus', ':focus-visible', ':active'];

const PICTURE = '.wp-block-image img';

/** Core blocks that are not styled through their own class. A stylesheet has to suit them with no registry. */
const CORE_SELECTORS: Record<string, Json> = {
  'core/paragraph': { root: 'p' },
  'core/button': { root: '.wp-block-button .wp-block-button__link' },
  'core/list-item': { root: '.wp-block-list > li' },
  'core/table': { root: '.wp-block-table > table' },
  'core/image': { border: PICTURE, shadow: PICTURE },
};

export interface BlockSelectors {
  root: string;
  /** By feature, such as `border`: a selector, or one for each part of the feature and a `root` for the rest. */
  features: Json;
}

export function getBlockSelectors(writing: Writing, field: string, name: string): BlockSelectors | undefined {
  if (!/^[a-z][a-z\d_-]*\/[a-z][a-z\d_-]*$/.test(name)) {
    writing.sheet.skip(field, 'this is not the name of a block');
    return undefined;
  }
  const { root, ...features } = {
    ...own(CORE_SELECTORS, name),
    ...writing.registry?.getBlockType(name)?.selectors,
  };
  return { root: typeof root === 'string' ? root : `.${getBlockClassName(name)}`, features };
}

export function selectorFor({ root, features }: BlockSelectors, feature: string, part = 'root'): string {
  const given = own(features, feature);
  const selector = isRecord(given) ? (own(given, part) ?? given.root) : given;
  return typeof selector === 'string' ? selector : root;
}

export const mapList = (list: string, change: (selector: string) => string) =>
  splitList(list).map(change).join(', ');

/** Adds a class to the block's wrapper, which is the first element that each selector names. */
export const withClass = (list: string, className: string) =>
  mapList(list, (selector) => selector.replace(/^[\w.#*-]*/, (wrapper) => `${wrapper}.${className}`));
