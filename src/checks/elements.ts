import { isElement, isRawTextTag, isText, type HtmlElement, type HtmlNode } from '../blocks/html/nodes.js';
import { withoutSlot } from '../blocks/html/slot.js';

const collapse = (text: string) =>
  withoutSlot(text)
    .replace(/[\s\u200b\u2060]+/g, ' ')
    .trim();

export const attributeOf = (element: HtmlElement, name: string) => collapse(element.attribs[name] ?? '');

export function closest(element: HtmlElement | null, test: (element: HtmlElement) => unknown) {
  for (let node = element; node; node = node.parent) if (test(node)) return node;
  return undefined;
}

export const isUnshown = ({ name, attribs }: HtmlElement) =>
  isRawTextTag(name) ||
  name === 'template' ||
  'hidden' in attribs ||
  /display\s*:\s*none|visibility\s*:\s*hidden/i.test(attribs.style ?? '');

const hidesItself = (element: HtmlElement) => isUnshown(element) || element.attribs['aria-hidden'] === 'true';

/** Whether a screen reader meets it. */
export const isExposed = (element: HtmlElement) => !closest(element, hidesItself);

export const isPresentational = (element: HtmlElement) =>
  /^(?:none|presentation)$/i.test(attributeOf(element, 'role'));

export const isOutermost = (element: HtmlElement) => !element.parent?.parent;

function spell(node: HtmlNode, alternative?: (element: HtmlElement) => string | undefined): string {
  if (!isElement(node)) return isText(node) ? node.data : '';
  const content = () => (isUnshown(node) ? '' : node.children.map((one) => spell(one, alternative)).join(''));
  const text = alternative?.(node) ?? content();
  return /^(?:br|p|div|li|t[dh]|img|figcaption|caption)$/.test(node.name) ? ` ${text} ` : text;
}

export const textOf = (element: HtmlElement) => collapse(spell(element));

function alternativeOf(element: HtmlElement): string | undefined {
  if (element.attribs['aria-hidden'] === 'true') return '';
  const label = attributeOf(element, 'aria-label');
  if (label) return label;
  if (/^(?:img|area|input)$/.test(element.name))
    return attributeOf(element, 'alt') || attributeOf(element, 'title');
  if (element.name !== 'title') return undefined;
  return element.children.map((child) => spell(child)).join('');
}

/** What a screen reader calls it, or `undefined` if that comes from elsewhere on the page. */
export function nameOf(element: HtmlElement): string | undefined {
  if (attributeOf(element, 'aria-labelledby')) return undefined;
  return collapse(spell(element, alternativeOf)) || attributeOf(element, 'title');
}

export function fileNameOf(address: string): string {
  if (/^(?:data|blob):/i.test(address)) return '';
  const name = address.split(/[?#]/, 1).join('').split('/').at(-1) ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

const EXCERPT_LENGTH = 60;

export function shorten(text: string): string {
  const characters = [...text.slice(0, 2 * EXCERPT_LENGTH + 2)];
  if (characters.length <= EXCERPT_LENGTH) return text;
  return `${characters.slice(0, EXCERPT_LENGTH).join('').trimEnd()}…`;
}

export const excerptOf = (element: HtmlElement) =>
  textOf(element) || fileNameOf(attributeOf(element, 'src')) || attributeOf(element, 'href');
