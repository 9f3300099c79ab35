import { inlineDrawingStyles } from './drawing-styles.js';
import {
  createIdScope,
  endsDrawing,
  limitCopies,
  mathElements,
  svgElements,
  textOnlyElements,
} from './drawings.js';
import {
  blockElements,
  embeddedElements,
  isHeading,
  tableParents,
  textElements,
  unreadElements,
} from './elements.js';
import { escapeText, startTag } from './escape.js';
import { isHidden } from './hidden.js';
import { withoutReferrer } from './referrer.js';
import { safeAttributes } from './safe-attributes.js';
import { sealTokens } from './seal.js';
import { endOfElement, names, voidElements, type Attributes, type OpenTag } from './tokenize.js';

/** Elements nested deeper than this are left out, and their text is kept. */
export const MAX_DEPTH = 100;

/** Blocks nest 200 deep, some with two elements a level. Browsers stop nesting at 512. */
const MAX_PUBLISHED_DEPTH = 450;

const tableFrame = /* @__PURE__ */ names('table thead tbody tfoot tr colgroup');
const listScope = /* @__PURE__ */ names('ul ol menu dl table');
const paragraphScope = /* @__PURE__ */ names('foreignobject');

interface Profile {
  isPublished?: boolean;
  /** Renames the ids in drawings. */
  scopeIds?: (attributes: Attributes) => Attributes;
  /** Whether media are asked for with no referrer. */
  isPrivate?: boolean;
  /** HTML to write as it is, by the name of the element that stands in for it. */
  trusted?: ReadonlyMap<string, string>;
}

type Language = 'html' | 'svg' | 'math';

/**
 * Writes only trees that a browser reads back as they were written. Where it would close an element by itself, the
 * end tag left over could close one of the host's instead, on a page rendered by a server.
 */
class SafeWriter {
  html = '';
  /** The container, which is never closed, and then the open elements. */
  private readonly stack: string[];

  /** The language of what each of those holds. */
  private readonly languages: Language[] = ['html'];

  constructor(
    container: string,
    private readonly profile: Profile,
  ) {
    this.stack = [container];
  }

  private get current() {
    return this.stack.at(-1) ?? '';
  }

  get language() {
    return this.languages.at(-1) ?? 'html';
  }

  private push(name: string, attributes: Attributes = {}) {
    const language = name === 'svg' || name === 'math' ? name : this.language;
    const isDrawn = language !== 'html';
    const { isPublished, scopeIds, isPrivate } = this.profile;
    let safe = safeAttributes(name, attributes, { isPublished, isDrawn });
    if (isDrawn && scopeIds) safe = scopeIds(safe);
    this.html += startTag(name, isPrivate ? withoutReferrer(name, safe) : safe);
    if (voidElements.has(name)) return;
    this.stack.push(name);
    this.languages.push(name === 'foreignobject' ? 'html' : language);
  }

  closeTo(depth: number) {
    while (this.stack.length > depth) {
      this.html += `</${this.stack.pop()}>`;
      this.languages.pop();
    }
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
    if (this.language !== 'html') {
      if (textOnlyElements.has(this.current)) return false;
      if (!endsDrawing(name)) return (this.language === 'svg' ? svgElements : mathElements).has(name);
      this.closeTo(this.languages.lastIndexOf('html') + 1);
    }
    if (tableParents.has(name)) return this.reachParentOf(name);
    if (!textElements.has(name) && !blockElements.has(name) && !embeddedElements.has(name)) return false;
    this.enterCell();
    if (name === 'a' || name === 'button') return this.closeNearest([name]);
    if (name === 'rt' || name === 'rp') {
      if (this.current === 'rt' || this.current === 'rp') this.closeNearest([this.current]);
      return this.current === 'ruby';
    }
    if (!blockElements.has(name)) return true;
    if (!this.closeNearest(['p'], paragraphScope)) return false;
    if (name === 'li') return this.closeNearest(['li'], listScope);
    if (name === 'dd' || name === 'dt') return this.closeNearest(['dd', 'dt'], listScope);
    return !isHeading(name) || !isHeading(this.current) || this.closeNearest([this.current]);
  }

  /** Writes a start tag if it may. False if what the element holds must be left out too. */
  open(tag: OpenTag): boolean {
    const { name, attributes, selfClosing } = tag;
    const isInDrawing = this.language !== 'html';
    if (unreadElements.has(name) && !(name === 'title' && this.language === 'svg')) return false;
    // It shows only once a button has opened it.
    if ('popover' in attributes) return false;
    const piece = this.profile.trusted?.get(name);
    const fits =
      this.stack.length <= (this.profile.isPublished ? MAX_PUBLISHED_DEPTH : MAX_DEPTH) &&
      (piece === undefined ? this.makeRoomFor(name) : !isInDrawing && this.makeRoomFor('div'));
    if (!fits) {
      // A drawing shows nothing of an element that it does not know, such as `metadata` or `annotation-xml`.
      const isUndrawn = isInDrawing && !textOnlyElements.has(this.current);
      return !isUndrawn && !isHidden(tag);
    }
    if (piece !== undefined) this.html += piece;
    else this.push(name, attributes);
    if (selfClosing && !voidElements.has(name) && (isInDrawing || this.language !== 'html')) this.close(name);
    return true;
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
  const [sealed = []] = sealTokens([html.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd')]);
  const tokens = limitCopies(sealed);
  inlineDrawingStyles(tokens);
  for (let index = 0, token; (token = tokens[index]); index++) {
    if (token.type === 'text' || token.type === 'entity') writer.text(token.text);
    else if (token.type === 'close') writer.close(token.name);
    else if (token.type === 'open' && !writer.open(token))
      index = endOfElement(tokens, index, writer.language !== 'html');
  }
  writer.closeTo(1);
  return writer.html;
}

/**
 * Stored HTML made safe to show: only listed elements, attributes, styles and URL schemes, escaped and well nested.
 * It needs no DOM, so a server and a browser give the same string. `container` is the element that will hold it.
 */
export function sanitizeHtml(html: string, container = 'div'): string {
  return write(html, new SafeWriter(container, { scopeIds: createIdScope(html) }));
}

/** The same for showing in an editor, whose address other sites are not to learn. */
export function sanitizeForEditor(html: string, container = 'div'): string {
  return write(html, new SafeWriter(container, { scopeIds: createIdScope(html), isPrivate: true }));
}

/** The same for a post on a page of its own, where it keeps its ids, its ARIA and more of its styles. */
export function sanitizeForPublishing(html: string, trusted?: ReadonlyMap<string, string>): string {
  return write(html, new SafeWriter('div', { isPublished: true, trusted }));
}
