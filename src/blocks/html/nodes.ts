import { Comment, Element, Text } from 'domhandler';
import { SLOT } from './slot.js';

/** From `start` up to, but not including, `end`. */
export interface Range {
  start: number;
  end: number;
}

interface AttributeRange extends Range {
  name: string;
  /** The quotation mark round the value, if it has one. */
  quote?: string;
}

/** An element that knows where it is in `html`. The root is one too, with no name and no tags. */
export class HtmlElement extends Element {
  declare children: HtmlNode[];
  declare parent: HtmlElement | null;
  attributeRanges: AttributeRange[] = [];
  contentStart = 0;
  /** Equal to `end` if there is no end tag. */
  contentEnd = 0;
  end = 0;

  constructor(
    name: string,
    readonly html: string,
    readonly start: number,
  ) {
    super(name, Object.create(null) as Record<string, string>);
  }
}

type Leaf = (Text | Comment) & Range & { html: string };
export type HtmlNode = HtmlElement | Leaf;

export function createLeaf(kind: 'text' | 'comment', data: string, html: string, range: Range): HtmlNode {
  const leaf = (kind === 'text' ? new Text(data) : new Comment(data)) as Leaf;
  leaf.start = range.start;
  leaf.end = range.end;
  leaf.html = html;
  return leaf;
}

export const isElement = (node: HtmlNode): node is HtmlElement => node instanceof HtmlElement;
export const isText = (node: HtmlNode) => node instanceof Text;
export const isSlot = (node: HtmlNode) => !isElement(node) && node.data === SLOT;

export const outerHtml = (node: HtmlNode) => node.html.slice(node.start, node.end);
export const innerHtml = (element: HtmlElement) =>
  element.html.slice(element.contentStart, element.contentEnd);
export const startTag = (element: HtmlElement) => element.html.slice(element.start, element.contentStart);
export const endTag = (element: HtmlElement) => element.html.slice(element.contentEnd, element.end);

export function textOf(node: HtmlNode): string {
  if (isElement(node)) return node.children.map(textOf).join('');
  return isText(node) && !isSlot(node) ? node.data : '';
}

export const classesOf = (element: HtmlElement): string[] =>
  element.attribs.class?.match(/[^ \n\r\t\f]+/g) ?? [];

export const isVoidTag = (name: string) =>
  /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/.test(name);

export const isHeadingTag = (name: string) => /^h[1-6]$/.test(name);

/** The content of these is text, whatever it looks like. */
export const isRawTextTag = (name: string) =>
  /^(?:script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext)$/.test(name);

export interface Splice extends Range {
  text: string;
}

/** Replaces ranges of `html`. Of two that overlap, the one that starts first is applied. */
export function applySplices(html: string, splices: readonly Splice[], within?: Range): string {
  let result = '';
  let position = within?.start ?? 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < position) continue;
    result += html.slice(position, start) + text;
    position = end;
  }
  return result + html.slice(position, within?.end);
}
