import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { QuoteType, Tokenizer } from 'htmlparser2';
import { checkHtmlDepth } from '../limits.js';
import { createLeaf, HtmlElement, isHeadingTag, isVoidTag, type HtmlNode, type Range } from './nodes.js';
import { SLOT } from './slot.js';

const CELL = /^(?:td|th|tr|tbody|tfoot)$/;

/** For an element whose end tag is optional, the start tags that end it. */
const ENDED_BY: Record<string, RegExp | undefined> = {
  p: /^(?:address|article|aside|blockquote|details|div|[dou]l|fieldset|fig(?:ure|caption)|footer|form|h[1-6r]|header|main|nav|p|pre|section|table)$/,
  li: /^li$/,
  dt: /^d[td]$/,
  dd: /^d[td]$/,
  option: /^opt(?:ion|group)$/,
  td: CELL,
  th: CELL,
  tr: /^(?:tr|tbody|tfoot)$/,
  thead: /^(?:tbody|tfoot)$/,
  tbody: /^(?:tbody|tfoot)$/,
};

/**
 * Reads HTML into a tree whose nodes and attributes know their ranges. It is built on the tokenizer, because
 * htmlparser2's own tree has no ranges for attributes or content, and invents elements for stray end tags.
 */
export function parseHtml(html: string, onStrayEndTag?: (name: string, range: Range) => void): HtmlElement {
  const root = new HtmlElement('', html, 0);
  let current = root;
  let depth = 0;
  let foreignDepth = 0;
  let tag = root;
  let attribute = { name: '', start: 0, nameEnd: 0, value: '' };
  const isForeign = ({ name }: HtmlElement) => name === 'svg' || name === 'math';

  function append(node: HtmlNode) {
    node.parent = current;
    node.prev = current.children.at(-1) ?? null;
    if (node.prev) node.prev.next = node;
    current.children.push(node);
  }

  function close(contentEnd: number, end = contentEnd) {
    current.contentEnd = contentEnd;
    current.end = end;
    if (isForeign(current)) foreignDepth--;
    current = current.parent ?? root;
    depth--;
  }

  function open(contentStart: number, isSelfClosing: boolean) {
    while (Object.hasOwn(ENDED_BY, current.name) && ENDED_BY[current.name]?.test(tag.name)) close(tag.start);
    append(tag);
    tag.contentStart = contentStart;
    current = tag;
    checkHtmlDepth(++depth);
    if (isForeign(tag)) foreignDepth++;
    if (isVoidTag(tag.name) || (isSelfClosing && foreignDepth > 0)) close(contentStart);
  }

  function appendText(start: number, end: number) {
    if (start < end) append(createLeaf('text', decodeHTML(html.slice(start, end)), html, { start, end }));
  }

  function appendComment(dataStart: number, dataEnd: number) {
    const range = { start: html.lastIndexOf('<', dataStart - 1), end: Math.min(dataEnd + 1, html.length) };
    append(createLeaf('comment', html.slice(range.start, range.end), html, range));
  }

  const ignore = () => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = new HtmlElement(html.slice(start, end).toLowerCase(), html, start - 1);
      },
      onattribname(start, nameEnd) {
        attribute = { name: html.slice(start, nameEnd).toLowerCase(), start, nameEnd, value: '' };
      },
      onattribdata(start, end) {
        attribute.value += html.slice(start, end);
      },
      onattribend(quoteType, end) {
        const { name, start, nameEnd, value } = attribute;
        const quote = quoteType === QuoteType.Single ? "'" : undefined;
        tag.attributeRanges.push({
          name,
          start,
          end: quoteType === QuoteType.NoValue ? nameEnd : end,
          quote,
        });
        tag.attribs[name] ??= decodeHTMLAttribute(value);
      },
      onopentagend: (index) => open(index + 1, false),
      onselfclosingtag: (index) => open(index + 1, true),
      onclosetag(nameStart, nameEnd) {
        const name = html.slice(nameStart, nameEnd).toLowerCase();
        const start = html.lastIndexOf('<', nameStart);
        const end = html.indexOf('>', nameEnd) + 1 || html.length;
        let element: HtmlElement | null = current;
        while (element && element.name !== name && !(isHeadingTag(name) && isHeadingTag(element.name))) {
          element = element.parent;
        }
        if (!element) return onStrayEndTag?.(name, { start, end });
        while (current !== element) close(start);
        close(start, end);
      },
      ontext(start, end) {
        // The tokenizer reports the rest of a cut-off tag as text that starts nowhere.
        if (start < 0) return;
        const offset = html.slice(start, end).indexOf(SLOT);
        if (offset < 0) return appendText(start, end);
        const slotEnd = start + offset + SLOT.length;
        appendText(start, start + offset);
        appendText(start + offset, slotEnd);
        appendText(slotEnd, end);
      },
      oncomment: appendComment,
      oncdata: appendComment,
      ondeclaration: appendComment,
      onprocessinginstruction: appendComment,
      onattribentity: ignore,
      ontextentity: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();

  while (current !== root) close(html.length);
  close(html.length);
  return root;
}
