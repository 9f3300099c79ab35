import { isElement, textOf, type HtmlElement } from '../../blocks/html/nodes.js';
import type { Style } from './inline-run.js';
import type { ListPlace } from './parts.js';

const NUMBERINGS = new Map(
  Object.entries({
    'lower-alpha': 'a',
    'lower-latin': 'a',
    'upper-alpha': 'A',
    'upper-latin': 'A',
    'lower-roman': 'i',
    'upper-roman': 'I',
  }),
);

const toInteger = (text = '') => (/^-?\d{1,9}$/.test(text) ? Number(text) : undefined);

/** A list that is being read, and the number of its next item. */
export interface OpenList {
  element: HtmlElement;
  style: Style;
  root: HtmlElement;
  depth: number;
  next: number;
}

export function openList(element: HtmlElement, style: Style, outer?: OpenList): OpenList {
  const { attribs, children } = element;
  const next = toInteger(attribs.start) ?? ('reversed' in attribs ? children.filter(isElement).length : 1);
  return { element, style, root: outer?.root ?? element, depth: (outer?.depth ?? 0) + 1, next };
}

/** The place of an `<li>`. Word online and Google Docs state its level, and may put each item in a list of its own. */
export function placeOfItem({ attribs }: HtmlElement, style: Style, list?: OpenList): ListPlace {
  const stated = toInteger(attribs['data-aria-level'] ?? attribs['aria-level']);
  const place = {
    level: stated ?? list?.depth ?? 1,
    list: attribs['data-listid'] ?? (stated === undefined ? list?.root : 'stated'),
  };
  if (list?.element.name !== 'ol') return place;
  const { type = '', reversed } = list.element.attribs;
  const number = toInteger(attribs.value) ?? list.next;
  list.next = number + (reversed === undefined ? 1 : -1);
  const styled = NUMBERINGS.get(style.get('list-style-type') ?? list.style.get('list-style-type') ?? '');
  return {
    ...place,
    number,
    numbering: /^[ai]$/i.test(type) ? type : styled,
    isReversed: reversed !== undefined,
  };
}

/** Whether this is the bullet or number that Word writes out as text, for programs that have no lists. */
export const isWordMarker = ({ attribs }: HtmlElement) => /mso-list:\s*ignore/i.test(attribs.style ?? '');

function findMarker(element: HtmlElement): string | undefined {
  if (isWordMarker(element)) return textOf(element);
  const opener = element.children.findIndex(
    (node) => !isElement(node) && node.data.includes('!supportLists'),
  );
  const marked = opener < 0 ? undefined : element.children.slice(opener).find(isElement);
  return marked ? textOf(marked) : element.children.filter(isElement).map(findMarker).find(Boolean);
}

function readRoman(numeral: string): number {
  const values = [...numeral.toLowerCase()].map((letter) => [1, 5, 10, 50]['ivxl'.indexOf(letter)] ?? 0);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

/** The place of a paragraph that desktop Word shows as a list item. Only its marker says whether it is numbered. */
export function placeOfWordItem(element: HtmlElement, style: Style): ListPlace | undefined {
  const [, list, level] = /^(l\d+)\s+level(\d+)/.exec(style.get('mso-list') ?? '') ?? [];
  if (!list) return undefined;
  const place = { level: Number(level), list };
  const marker = findMarker(element)?.trim().slice(0, 40) ?? '';
  const digits = /(\d+)\D*$/.exec(marker)?.[1];
  if (digits) return { ...place, number: Number(digits) };
  // A letter with no stop after it is a bullet in a symbol font.
  const letters = /^\(?([a-z]+)[.)]$/i.exec(marker)?.[1];
  if (!letters) return /^\p{L}+[.)、]$/u.test(marker) ? { ...place, number: 1 } : place;
  const isRoman = /^(?:i|[ivxl]{2,})$/i.test(letters);
  const numbering = isRoman ? 'i' : 'a';
  return {
    ...place,
    number: isRoman ? readRoman(letters) : parseInt(letters.charAt(0), 36) - 9,
    numbering: letters === letters.toLowerCase() ? numbering : numbering.toUpperCase(),
  };
}
