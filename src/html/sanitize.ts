import {
  blockElements,
  embeddedElements,
  mathElements,
  svgElements,
  tableParents,
  textElements,
  unreadElements,
} from './elements.js';
import { escapeText, startTag } from './escape.js';
import { safeAttributes } from './safe-attributes.js';
import { endOfElement, names, tokenize, voidElements, type Attributes, type OpenTag } from './tokenize.js';

/** Elements nested deeper than this are left out, and their text is kept. */
export const MAX_DEPTH = 100;

/** Blocks nest 200 deep, some with two elements a level. Browsers stop nesting at 512. */
const MAX_PUBLISHED_DEPTH = 450;

const tableFrame = /* @__PURE__ */ names('table thead tbody tfoot tr colgroup');
const listScope = /* @__PURE__ */ names('ul ol menu dl table');
const isHeading = (name = '') => /^h[1-6]$/.test(name);

/**
 * Writes only trees that a browser reads back as they were written. Where it would close an element by itself, the
 * end tag left over could close one of the host's instead, on a page rendered by a server.
 */
class SafeWriter {
  html = '';
  /** The container, which is never closed, and then the open elements. */
  private readonly stack: string[];

  constructor(
    container: string,
    private readonly isPublished = false,
    /** HTML to write as it is, by the name of the element that stands in for it. */
    private readonly trusted?: ReadonlyMap<string, string>,
  ) {
    this.stack = [container];
  }

  private get current() {
    return this.stack.at(-1) ?? '';
  }

  private push(name: string, attributes: Attributes = {}) {
    this.html += startTag(name, safeAttributes(name, attributes, this.isPublished));
    if (!voidElements.has(name)) this.stack.push(name);
  }

  closeTo(depth: number) {
    while (this.stack.length > depth) this.html += `</${this.stack.pop()}>`;
  }

  /** Closes the nearest of some elements, unless `scope` shields it. False if that would be the container. */
  private closeNearest(wanted: string[], scope?: ReadonlySet<string>): boolean {
    const index = this.stack.findLastIndex((name) => wanted.includes(name) || scope?.has(name));
    if (!wanted.includes(this.stack[index] ?? '')) return true;
    if (index > 0) this.closeTo(index);
    return index > 0;
  }

  /** Closes and opens elements until a part of a table can start. False if there is no table. */
  private reachParentOf(part: string): boolean {
    const parents = tableParents.get(part) ?? [];
    const index = this.stack.findLastIndex((name) => name === 'table' || parents.includes(name));
    if (parents.includes(this.stack[index] ?? '')) {
      this.closeTo(index + 1);
      return true;
    }
    if (!parents[0] || !this.reachParentOf(parents[0])) return false;
    this.push(parents[0]);
    return true;
  }

  /** A browser moves loose content out of a table, so it is given a cell. */
  private enterCell() {
    if (tableFrame.has(this.current) && this.reachParentOf('td')) this.push('td');
  }

  /** Closes whatever the element cannot be inside. False if it cannot stand here at all. */
  private makeRoomFor(name: string): boolean {
    if (this.stack.includes('svg')) return svgElements.has(name);
    if (this.stack.includes('math')) return mathElements.has(name) && !/^m([inos]|text)$/.test(this.current);
    if (tableParents.has(name)) return this.reachParentOf(name);
    if (!textElements.has(name) && !blockElements.has(name) && !embeddedElements.has(name)) return false;
    this.enterCell();
    if (name === 'a' || name === 'button') return this.closeNearest([name]);
    if (name === 'rt' || name === 'rp') {
      if (this.current === 'rt' || this.current === 'rp') this.closeNearest([this.current]);
      return this.current === 'ruby';
    }
    if (!blockElements.has(name)) return true;
    if (!this.closeNearest(['p'])) return false;
    if (name === 'li') return this.closeNearest(['li'], listScope);
    if (name === 'dd' || name === 'dt') return this.closeNearest(['dd', 'dt'], listScope);
    return !isHeading(name) || !isHeading(this.current) || this.closeNearest([this.current]);
  }

  open({ name, attributes, selfClosing }: OpenTag) {
    const limit = this.isPublished ? MAX_PUBLISHED_DEPTH : MAX_DEPTH;
    const piece = this.trusted?.get(name);
    if (this.stack.length > limit || !this.makeRoomFor(piece === undefined ? name : 'div')) return;
    if (piece !== undefined) return void (this.html += piece);
    this.push(name, attributes);
    if (selfClosing && (this.stack.includes('svg') || this.stack.includes('math'))) this.close(name);
  }

  close(name: string) {
    this.closeNearest([name], tableParents.has(name) ? listScope : tableFrame);
  }

  text(text: string) {
    if (/[^ \t\n\f\r]/.test(text)) this.enterCell();
    this.html += escapeText(text);
  }
}

function write(html: string, writer: SafeWriter): string {
  // A browser makes both changes as it reads, and hydration compares the result.
  const tokens = tokenize(html.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd'));
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token?.type === 'text' || token?.type === 'entity') writer.text(token.text);
    else if (token?.type === 'close') writer.close(token.name);
    else if (token?.type !== 'open') continue;
    else if (unreadElements.has(token.name)) index = endOfElement(tokens, index);
    else writer.open(token);
  }
  writer.closeTo(1);
  return writer.html;
}

/**
 * Stored HTML made safe to show: only listed elements, attributes, styles and URL schemes, escaped and well nested.
 * It needs no DOM, so a server and a browser give the same string. `container` is the element that will hold it.
 */
export function sanitizeHtml(html: string, container = 'div'): string {
  return write(html, new SafeWriter(container));
}

/** The same for a post on a page of its own, where it keeps its ids, its ARIA and more of its styles. */
export function sanitizeForPublishing(html: string, trusted?: ReadonlyMap<string, string>): string {
  return write(html, new SafeWriter('div', true, trusted));
}
