import {
  endTag,
  innerHtml,
  isElement,
  isText,
  outerHtml,
  startTag,
  type HtmlElement,
  type HtmlNode,
} from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { splitEdges } from '../../blocks/white-space.js';
import { blockElements, tableParents, unreadElements } from '../../html/elements.js';
import type { Attributes } from '../../html/tokenize.js';
import { parseInline } from '../../rich-text/parse.js';

/** A run of inline HTML, which one field edits. */
export interface TextPart {
  kind: 'text';
  html: string;
}

/** An element round other parts, with its tags as the source spells them. */
export interface ElementPart {
  kind: 'element';
  name: string;
  attributes: Attributes;
  open: string;
  close: string;
  parts: readonly Part[];
}

/** Classic HTML, cut so that its parts add up to it. What is `kept` shows nothing: white space, comments, scripts. */
export type Part = TextPart | ElementPart | { kind: 'kept'; html: string };

/** These have a field even when they are empty. */
const HOLDS_TEXT = /^(?:p|h[1-6]|li|d[dt]|t[dh]|(?:fig)?caption|summary|pre)$/;

export const isTableFrame = (name: string) => /^(?:table|thead|tbody|tfoot|tr|colgroup)$/.test(name);

function isStructure(node: HtmlNode): node is HtmlElement {
  if (
    !isElement(node) ||
    unreadElements.has(node.name) ||
    /^(?:svg|math|video|audio|object)$/.test(node.name)
  )
    return false;
  return blockElements.has(node.name) || tableParents.has(node.name) || node.children.some(isStructure);
}

const showsSomething = (html: string) =>
  parseInline(html).pieces.some(({ content }) => typeof content !== 'string' || /[^ ]/.test(content));

function readRun(html: string): Part[] {
  if (!showsSomething(html)) return html ? [{ kind: 'kept', html }] : [];
  const [lead, text, trail] = splitEdges(html);
  return [...readRun(lead), { kind: 'text', html: text }, ...readRun(trail)];
}

function readElement(element: HtmlElement): ElementPart {
  const { name, attribs: attributes, children } = element;
  const isLeaf = HOLDS_TEXT.test(name) && !children.some(isStructure);
  const parts: Part[] = isLeaf ? [{ kind: 'text', html: innerHtml(element) }] : readChildren(element);
  return { kind: 'element', name, attributes, open: startTag(element), close: endTag(element), parts };
}

function readChildren({ name, html, children, contentStart, contentEnd }: HtmlElement): Part[] {
  const parts: Part[] = [];
  // By position, so that a stray end tag, which is no node, stays with the run that it is in.
  let start = contentStart;
  function endRun(end: number) {
    const run = html.slice(start, end);
    // Between the rows and cells of a table there is nowhere to put a field.
    parts.push(...(isTableFrame(name) ? [{ kind: 'kept' as const, html: run }] : readRun(run)));
    start = end;
  }
  for (const node of children) {
    if (isStructure(node)) {
      endRun(node.start);
      parts.push(readElement(node));
      start = node.end;
    } else if (!name && isText(node)) {
      // Outside any element, WordPress publishes each line as a line.
      for (const { index } of outerHtml(node).matchAll(/\r?\n/g)) endRun(node.start + index);
    }
  }
  endRun(contentEnd);
  return parts;
}

export const writeParts = (parts: readonly Part[]): string =>
  parts
    .map((part) => (part.kind === 'element' ? part.open + writeParts(part.parts) + part.close : part.html))
    .join('');

/** The texts, in reading order. */
export const textsOf = (parts: readonly Part[]): TextPart[] =>
  parts.flatMap((part) => (part.kind === 'element' ? textsOf(part.parts) : part.kind === 'text' ? part : []));

/** There is always some text to write in. */
export function readParts(html: string): Part[] {
  const parts = readChildren(parseHtml(html));
  return textsOf(parts).length > 0 ? parts : [...parts, { kind: 'text', html: '' }];
}
