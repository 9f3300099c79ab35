import {
  isElement,
  isHeadingTag,
  isText,
  outerHtml,
  type HtmlElement,
  type HtmlNode,
} from '../../blocks/html/nodes.js';
import { parseHtml } from '../../blocks/html/parse-html.js';
import { readStyle } from '../../blocks/html/style.js';
import { blockElements, tableParents } from '../../html/elements.js';
import { escapeText, startTag } from '../../html/escape.js';
import { sanitizeHtml } from '../../html/sanitize.js';
import type { Attributes } from '../../html/tokenize.js';
import { isSafeMediaUrl, isSafeUrl } from '../../html/url.js';
import { InlineRun, marksInside, type Marks, type Style } from './inline-run.js';
import { reasonToSkip } from './left-out.js';
import { openList, placeOfItem, placeOfWordItem, type OpenList } from './list-places.js';
import type { Loss } from './losses.js';
import { writeLines, writeParts, type ListPlace, type Part } from './parts.js';

/** What an element passes on to its content. */
interface Scope {
  marks: Marks;
  /** The element that loose text here becomes. */
  tag: string;
  attributes: Attributes;
  list?: OpenList;
  keepsNewlines?: boolean;
}

type Parent = Pick<HtmlElement, 'children'>;

const styleOf = ({ attribs }: HtmlElement): Style => readStyle(attribs.style?.toLowerCase() ?? '');
const pick = ({ attribs }: HtmlElement, name: string, pattern: RegExp): Attributes =>
  pattern.test(attribs[name] ?? '') ? { [name]: attribs[name] ?? '' } : {};

function findAll(element: HtmlElement, name: RegExp, stopAt = name): HtmlElement[] {
  return element.children
    .filter(isElement)
    .flatMap((child) =>
      name.test(child.name) ? child : stopAt.test(child.name) ? [] : findAll(child, name, stopAt),
    );
}

function textTagOf({ name, attribs }: HtmlElement): string | undefined {
  if (isHeadingTag(name)) return name;
  if (attribs.role === 'heading') return `h${/^[1-6]$/.exec(attribs['aria-level'] ?? '')?.[0] ?? 2}`;
  return /\bMsoTitle\b/.test(attribs.class ?? '') ? 'h1' : undefined;
}

function layoutOf({ attribs }: HtmlElement, style: Style): Attributes {
  const isRtl = (attribs.dir ?? style.get('direction')) === 'rtl';
  const align = style.get('text-align') ?? attribs.align;
  const isChosen = align === 'center' || (align === 'right' && !isRtl);
  return { ...(isRtl && { dir: 'rtl' }), ...(isChosen && { style: `text-align:${align}` }) };
}

/** Reads elements into parts. Nothing of the source is copied: each tag and attribute is written afresh. */
class Reader {
  private readonly parts: Part[] = [];
  private readonly run = new InlineRun();

  constructor(private readonly losses: Set<Loss>) {}

  /** The parts inside an element. */
  read(element: Parent, scope: Scope): Part[] {
    this.visitAll(element, scope);
    this.endText(scope);
    return this.parts;
  }

  private inside(element: Parent, scope: Scope): Part[] {
    return new Reader(this.losses).read(element, { ...scope, tag: 'p', attributes: {} });
  }

  private endText({ tag, attributes }: Scope) {
    for (const html of this.run.take()) this.parts.push({ kind: 'text', html, tag, attributes });
  }

  private addWhole(html: string) {
    this.parts.push({ kind: 'whole', html });
  }

  private visitAll({ children }: Parent, scope: Scope) {
    let isMarker = false;
    for (const node of children) {
      if (isElement(node) || isText(node)) {
        if (!isMarker) this.visit(node, scope);
      } else if (/^<!(?:--)?\[(?:if !supportLists|endif)\]/.test(node.data)) {
        // A numbered heading is no list item, so its number stays as text.
        isMarker = node.data.includes('supportLists') && scope.tag === 'p';
      } else this.addPageMark(node.data, scope);
    }
  }

  /** Keeps the comments at which WordPress cuts a post short or into pages. */
  private addPageMark(comment: string, scope: Scope) {
    const [, words] = /^<!--(nextpage|noteaser|more(?: [^<>]*)?)-->$/.exec(comment) ?? [];
    if (!words) return;
    this.endText(scope);
    this.addWhole(`<!--${words}-->`);
  }

  private visit(node: HtmlNode, outer: Scope) {
    if (!isElement(node)) {
      const lines = outer.keepsNewlines ? node.data.split(/\r?\n/) : [node.data];
      return lines.forEach((line, index) => {
        if (index > 0) this.run.addBreak(outer.marks);
        this.run.addText(line, outer.marks);
      });
    }
    const { name, attribs } = node;
    const style = styleOf(node);
    const reason = reasonToSkip(node, style);
    if (reason && reason !== 'unseen') this.losses.add(reason);
    if (reason && !(outer.tag !== 'p' && style.get('mso-list') === 'ignore')) return;
    if (Object.keys(attribs).some((key) => /^on[a-z]+$/.test(key))) this.losses.add('script');

    const space = style.get('white-space');
    const keepsNewlines = space ? /^(?:pre|break-spaces)/.test(space) : outer.keepsNewlines;
    const scope = {
      ...outer,
      keepsNewlines,
      marks: this.withLink(node, marksInside(node, style, outer.marks)),
    };
    if (name === 'br') this.run.addBreak(outer.marks);
    else if (name === 'img') this.addPicture(node, outer.marks);
    else if (name === 'math') this.run.addHtml(sanitizeHtml(outerHtml(node)), outer.marks);
    else if (blockElements.has(name) || tableParents.has(name) || name === 'video' || name === 'audio') {
      this.endText(outer);
      this.visitBlock(node, style, scope);
    } else this.visitAll(node, scope);
  }

  private withLink({ name, attribs: { href } }: HtmlElement, marks: Marks): Marks {
    if (name !== 'a' || !href) return marks;
    if (isSafeUrl(href)) return new Map(marks).set('a', startTag('a', { href }));
    this.losses.add('unsafe-link');
    return marks;
  }

  private addPicture(picture: HtmlElement, marks: Marks) {
    const { src = '', alt = '', class: classes = '' } = picture.attribs;
    if (!src) return;
    // A `blob:` address dies with the page that made it.
    if (!isSafeMediaUrl(src) || /^\s*blob:/i.test(src)) return void this.losses.add('local-picture');
    const known = classes.match(/\b(?:wp-image-\d+|align(?:left|center|right))\b/g)?.join(' ');
    // A small picture is small on purpose. A large one was only fitted to the page that it came from.
    const attributes = { src, alt, ...pick(picture, 'width', /^[12]?\d\d$/), ...(known && { class: known }) };
    this.run.addHtml(startTag('img', attributes), new Map([...marks].filter(([name]) => name === 'a')));
  }

  private visitBlock(element: HtmlElement, style: Style, scope: Scope) {
    const { name } = element;
    const tag = textTagOf(element);
    const place =
      name === 'li' ? placeOfItem(element, style, scope.list) : !tag && placeOfWordItem(element, style);
    if (place) return this.addItem(element, place, scope);
    if (name === 'hr') return this.addWhole('<hr>');
    if (name === 'pre') return this.addCode(element);
    if (name === 'table') return this.addTable(element, scope);
    if (name === 'video' || name === 'audio') return this.addMedia(element);
    if (name === 'figure') return this.addFigure(element, scope);
    if (name === 'details') return this.addDetails(element, scope);
    if (name === 'blockquote') {
      const html = writeParts(this.inside(element, { ...scope, list: undefined }));
      return html ? this.addWhole(`<blockquote>${html}</blockquote>`) : undefined;
    }
    const inner = {
      ...scope,
      tag: tag ?? scope.tag,
      attributes: { ...scope.attributes, ...layoutOf(element, style) },
      list: /^(?:ul|ol|menu)$/.test(name) ? openList(element, style, scope.list) : scope.list,
    };
    this.visitAll(element, inner);
    this.endText(inner);
  }

  /** An item holds text and lists. Anything else follows it, and the list goes on afterwards. */
  private addItem(element: HtmlElement, place: ListPlace, scope: Scope) {
    const parts = this.inside(element, { ...scope, keepsNewlines: false });
    const end = parts.findIndex(({ kind }) => kind !== 'text');
    const html = writeLines(end < 0 ? parts : parts.slice(0, end));
    if (html) this.parts.push({ kind: 'item', html, place });
    if (end >= 0) for (const part of parts.slice(end)) this.parts.push(part);
  }

  private addDetails(element: HtmlElement, scope: Scope) {
    const inner = { ...scope, list: undefined };
    const summary = element.children.filter(isElement).find(({ name }) => name === 'summary');
    const title = summary ? writeLines(this.inside(summary, inner)) : '';
    const body = writeParts(
      this.inside({ children: element.children.filter((node) => node !== summary) }, inner),
    );
    const open = 'open' in element.attribs ? ' open' : '';
    if (title || body) this.addWhole(`<details${open}><summary>${title}</summary>${body}</details>`);
  }

  private codeOf(node: HtmlNode): string {
    if (!isElement(node)) return isText(node) ? node.data : '';
    if (reasonToSkip(node, styleOf(node))) return '';
    const text = node.children.map((child) => this.codeOf(child)).join('');
    return node.name === 'br' || (node.name === 'div' && !text.endsWith('\n')) ? `${text}\n` : text;
  }

  private addCode(element: HtmlElement) {
    const text = escapeText(this.codeOf(element).replace(/\r\n?/g, '\n').replace(/^\n/, '').trimEnd());
    if (text)
      this.addWhole(
        findAll(element, /^code$/).length > 0 ? `<pre><code>${text}</code></pre>` : `<pre>${text}</pre>`,
      );
  }

  private addMedia(element: HtmlElement) {
    const src =
      [element, ...findAll(element, /^source$/)].map(({ attribs }) => attribs.src).find(Boolean) ?? '';
    if (!/^https?:/i.test(src)) return void this.losses.add('embed');
    const tracks = findAll(element, /^track$/)
      .filter(({ attribs }) => /^https?:/i.test(attribs.src ?? ''))
      .map((track) => ['src', 'kind', 'srclang', 'label'].map((name) => pick(track, name, /./)))
      .map((attributes) => startTag('track', Object.assign({}, ...attributes) as Attributes));
    const opener = startTag(element.name, { controls: '', src, ...pick(element, 'poster', /^https?:/i) });
    this.addWhole(`${opener}${tracks.join('')}</${element.name}>`);
  }

  private addFigure(element: HtmlElement, scope: Scope) {
    const parts = this.inside(element, scope);
    const [picture, ...caption] = parts;
    const isPicture = /^(?:<a [^>]*>)?<img [^>]*>(?:<\/a>)?$/.test(picture?.html ?? '');
    if (
      isPicture &&
      caption.length > 0 &&
      caption.every(({ kind, html }) => kind === 'text' && !html.includes('<img'))
    )
      this.addWhole(`<figure>${picture?.html}<figcaption>${writeLines(caption)}</figcaption></figure>`);
    else for (const part of parts) this.parts.push(part);
  }

  private addTable(table: HtmlElement, scope: Scope) {
    const rows = findAll(table, /^tr$/, /^table$/).filter((row) => !reasonToSkip(row, styleOf(row)));
    const cellsOf = (row: HtmlElement) => findAll(row, /^t[dh]$/);
    const isLayout =
      table.attribs.role === 'presentation' ||
      rows.flatMap(cellsOf).length < 2 ||
      findAll(table, /^table$/).length > 0;
    if (isLayout) {
      this.visitAll(table, scope);
      return this.endText(scope);
    }
    const linesOf = (element: HtmlElement) =>
      writeLines(
        this.inside(element, { ...scope, marks: marksInside(element, styleOf(element), scope.marks) }),
      );
    const writeCell = (cell: HtmlElement) => {
      const spans = { ...pick(cell, 'colspan', /^(?!1$)\d+$/), ...pick(cell, 'rowspan', /^(?!1$)\d+$/) };
      const align = pick(cell, 'align', /^(?:center|right)$/);
      return `${startTag(cell.name, { ...spans, ...align, ...pick(cell, 'scope', /^(?:row|col)$/) })}${linesOf(cell)}</${cell.name}>`;
    };
    const sections = ['thead', 'tbody', 'tfoot'].map((section) => {
      const html = rows
        .filter(({ parent }) => (/^t(?:head|foot)$/.exec(parent?.name ?? '')?.[0] ?? 'tbody') === section)
        .map((row) => `<tr>${cellsOf(row).map(writeCell).join('')}</tr>`)
        .join('');
      return html && `<${section}>${html}</${section}>`;
    });
    const caption = findAll(table, /^caption$/)
      .map(linesOf)
      .join('');
    this.addWhole(`<table>${caption && `<caption>${caption}</caption>`}${sections.join('')}</table>`);
  }
}

interface CleanHtml {
  html: string;
  losses: Set<Loss>;
  /** Whether it is one stretch of text, which may have been cut from a heading or a list. */
  isOneLine: boolean;
}

/** HTML from a word processor or a web page, as plain semantic HTML. It needs no DOM. Throws past a limit. */
export function cleanHtml(source: string): CleanHtml {
  const losses = new Set<Loss>();
  // Windows may leave stray bytes after the document.
  const root = parseHtml(source.split(/<\/html>/i)[0]?.replace(/[\0\ufeff]/g, '') ?? '');
  const parts = new Reader(losses).read(root, { marks: new Map(), tag: 'p', attributes: {} });
  return { html: writeParts(parts), losses, isOneLine: parts.length === 1 && parts[0]?.kind !== 'whole' };
}
