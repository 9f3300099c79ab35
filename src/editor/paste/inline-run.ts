import type { HtmlElement } from '../../blocks/html/nodes.js';
import { escapeText, startTag } from '../../html/escape.js';

/** The formats in force, outermost first: each element's name, and its start tag. */
export type Marks = ReadonlyMap<string, string>;

export type Style = ReadonlyMap<string, string>;

const SYNONYMS = new Map(
  Object.entries({ b: 'strong', i: 'em', strike: 's', del: 's', tt: 'code', samp: 'code', var: 'em' }),
);

// Word processors write formats as styles, and Google Docs puts everything in a <b> that is styled not to be bold.
const STYLED: [mark: string, property: string, on: RegExp, off?: RegExp][] = [
  ['strong', 'font-weight', /^(?:bold|[6-9]00)/, /^(?:normal|[1-4]00)/],
  ['em', 'font-style', /^(?:italic|oblique)/, /^normal/],
  ['s', 'text-decoration', /line-through/],
  ['s', 'text-decoration-line', /line-through/],
  ['sub', 'vertical-align', /^sub/],
  ['sup', 'vertical-align', /^super/],
];

/** The formats inside an element. Colours, fonts, sizes and underlines are the source's look, and are left behind. */
export function marksInside({ name }: HtmlElement, style: Style, outer: Marks): Marks {
  const marks = new Map(outer);
  const mark = SYNONYMS.get(name) ?? name;
  if (/^(?:strong|em|s|code|kbd|sub|sup)$/.test(mark)) marks.set(mark, startTag(mark));
  for (const [styled, property, on, off] of STYLED) {
    const value = style.get(property) ?? '';
    // A browser copies a heading's own weight along with it.
    if (on.test(value) && !/^(?:h[1-6]|th)$/.test(name)) marks.set(styled, startTag(styled));
    else if (off?.test(value)) marks.delete(styled);
  }
  return marks;
}

interface Piece {
  html: string;
  marks: Marks;
}

const BREAK = '<br>';
const NO_MARKS: Marks = new Map();

function write(pieces: readonly Piece[]): string {
  const open: [name: string, tag: string][] = [];
  let html = '';
  for (const piece of [...pieces, { html: '', marks: NO_MARKS }]) {
    const ended = open.findIndex(([name, tag]) => piece.marks.get(name) !== tag);
    if (ended >= 0) for (const [name] of open.splice(ended).reverse()) html += `</${name}>`;
    for (const [name, tag] of piece.marks) {
      if (open.some(([other]) => other === name)) continue;
      open.push([name, tag]);
      html += tag;
    }
    html += piece.html;
  }
  return html;
}

const isBlank = ({ html }: Piece) => html === BREAK || /^(?:\s|&nbsp;|\u200b)*$/.test(html);

/** Collects text as a browser would show it, and gives it back with each format opened once. */
export class InlineRun {
  private paragraphs: Piece[][] = [[]];

  private get pieces(): Piece[] {
    return this.paragraphs.at(-1) ?? [];
  }

  addText(text: string, marks: Marks): void {
    const last = this.pieces.at(-1)?.html ?? BREAK;
    const spaced = text.replace(/[ \t\n\f\r]+/g, ' ');
    const shown = last === BREAK || last.endsWith(' ') ? spaced.replace(/^ /, '') : spaced;
    if (shown) this.addHtml(escapeText(shown), marks);
  }

  addHtml(html: string, marks: Marks): void {
    this.pieces.push({ html, marks });
  }

  /** Two in a row end the paragraph. */
  addBreak(marks: Marks): void {
    if (this.pieces.at(-1)?.html === BREAK) this.paragraphs.push([]);
    else if (this.pieces.length > 0) this.addHtml(BREAK, marks);
  }

  /** The paragraphs so far that show something. The run is then empty. */
  take(): string[] {
    const { paragraphs } = this;
    this.paragraphs = [[]];
    return paragraphs.flatMap((all) => {
      const end = all.findLastIndex((piece) => !isBlank(piece));
      const last = all[end];
      if (!last) return [];
      let { html } = last;
      while (html.endsWith(' ') || html.endsWith('&nbsp;'))
        html = html.slice(0, html.endsWith(' ') ? -1 : -6);
      const start = all.findIndex((piece) => !isBlank(piece));
      return write([...all.slice(start, end), { ...last, html }]);
    });
  }
}
