import { unreadElements } from '../html/elements.js';
import { MAX_DEPTH } from '../html/sanitize.js';
import { endOfElement, names, tokenize, voidElements, type OpenTag, type Token } from '../html/tokenize.js';
import {
  SPACE,
  type Atom,
  type ClosedBy,
  type Hidden,
  type InlineContent,
  type Piece,
  type Spelling,
  type Verbatim,
  type Wrapper,
} from './model.js';
import { objectTypeOf } from './object-types.js';
import { findStandIns } from './stand-ins.js';

const atoms = /* @__PURE__ */ names(
  'br img picture svg math audio video canvas iframe object embed input select textarea hr table',
);

// White space, a character with several spellings, or plain words: many at once, as every field is read on mounting.
const stretches = /[ \t\n\f\r]+|[&<>\u00a0\0]|[^ \t\n\f\r&<>\u00a0\0]+(?: [^\s&<>\0]+){0,200}/g;
const isWhiteSpace = (text: string) => /^[ \t\n\f\r]/.test(text);

class Reader {
  readonly pieces: Piece[] = [];
  readonly spellings: (Spelling | undefined)[] = [];
  readonly hidden: Hidden[] = [];
  wrappers: readonly Wrapper[] = [];
  /** For each open wrapper, how much had been read when it opened. */
  private readonly starts: { length: number; hidden: number }[] = [];
  private afterSpace = false;
  /** The line break just read, which takes in the white space after it. */
  private lineBreak?: Atom;

  constructor(
    private readonly preserveWhiteSpace: boolean,
    private readonly standIns: ReadonlySet<number> | undefined,
  ) {}

  private addText(text: string, source?: string) {
    const last = this.pieces.at(-1);
    if (last?.wrappers === this.wrappers && typeof last.content === 'string') last.content += text;
    else this.pieces.push({ content: text, wrappers: this.wrappers });
    const at = this.spellings.length;
    this.spellings.length += text.length;
    if (source) this.spellings[at] = { text, source, collapsed: text === ' ' && this.afterSpace };
    for (let space = 0; (space = text.indexOf(' ', space + 1)) > 0;) this.spellings[at + space] = SPACE;
    this.afterSpace = text === ' ';
    this.lineBreak = undefined;
  }

  entity(text: string, source: string) {
    if (this.standIns?.has(this.spellings.length)) {
      this.addText(' ');
      this.afterSpace = false;
    } else this.addText(isWhiteSpace(text) && !this.preserveWhiteSpace ? ' ' : text, source);
  }

  text(source: string, isFirst: boolean, isLast: boolean) {
    const found = source.match(stretches) ?? [];
    found.forEach((stretch, index) => {
      const isAtEdge = (isFirst && index === 0) || (isLast && index === found.length - 1);
      // A browser would drop a NUL, and offsets would be out by one.
      if (stretch === '\0') this.addText('\ufffd', stretch);
      else if (!isWhiteSpace(stretch))
        this.addText(stretch, /^[&<>\u00a0]/.test(stretch) ? stretch : undefined);
      else if (this.preserveWhiteSpace) {
        for (const part of stretch.split(/(?<!\r)|(?!\n)/)) this.addText(part.replace(/\r\n?/, '\n'), part);
      } else if (this.lineBreak) this.lineBreak.source += stretch;
      // Indentation around the whole text is not part of it. A space is: a split may have left it there.
      else if (isAtEdge && stretch[0] !== ' ') this.hide({ source: stretch });
      else this.addText(' ', stretch);
    });
  }

  atom(atom: Atom) {
    this.pieces.push({ content: atom, wrappers: this.wrappers });
    this.spellings.length++;
    this.afterSpace = atom.name === 'br';
    this.lineBreak = atom.name === 'br' ? atom : undefined;
  }

  hide(markup: Verbatim & { stray?: string }) {
    this.hidden.push({ ...markup, at: this.spellings.length, wrappers: this.wrappers });
    this.afterSpace ||= isWhiteSpace(markup.source);
    this.lineBreak = undefined;
  }

  open({ name, attributes }: OpenTag, open: string) {
    const near = [...this.wrappers, ...(this.pieces.at(-1)?.wrappers ?? [])].filter(
      (other) => other.open === open,
    );
    let twin = 0;
    while (near.some((other) => other.twin === twin)) twin++;
    this.wrappers = [...this.wrappers, { name, attributes, open, close: `</${name}>`, closedBy: null, twin }];
    this.starts.push({ length: this.spellings.length, hidden: this.hidden.length });
    this.lineBreak = undefined;
  }

  /** Ends the innermost wrapper, with its end tag or with what stands in for one. */
  close(closedBy: ClosedBy | null, tag?: string) {
    const wrapper = this.wrappers.at(-1);
    const start = this.starts.pop();
    if (!wrapper || !start) return;
    Object.assign(wrapper, { closedBy, close: tag ?? wrapper.close });
    this.wrappers = this.wrappers.slice(0, -1);
    this.lineBreak = undefined;
    if (start.length < this.spellings.length) return;
    const inside = this.hidden.splice(start.hidden);
    const source = wrapper.open + inside.map((markup) => markup.source).join('') + (tag ?? '');
    const close = (inside.at(-1)?.unwritten?.close ?? '') + wrapper.close;
    this.hide({ source, unwritten: closedBy ? { close, closedBy } : undefined });
  }

  endTag(name: string, source: string) {
    const depth = this.wrappers.findLastIndex((wrapper) => wrapper.name === name);
    if (depth < 0) return this.hide({ source, stray: name });
    while (this.wrappers.length > depth + 1) this.close('parent');
    this.close(null, source);
  }
}

function verbatim(tokens: Token[], name: string): Verbatim {
  const source = tokens.map((token) => token.source).join('');
  const last = tokens.at(-1);
  const isFinished =
    voidElements.has(name) ||
    (last?.type === 'close' && last.name === name) ||
    (tokens.length === 1 && last?.type === 'open' && last.selfClosing && !unreadElements.has(name));
  return isFinished ? { source } : { source, unwritten: { close: `</${name}>`, closedBy: 'end' } };
}

/** Reads inline HTML so that `serializeInline` gives the same bytes back, however malformed they are. */
export function parseInline(html: string, preserveWhiteSpace = false): InlineContent {
  const reader = new Reader(preserveWhiteSpace, preserveWhiteSpace ? undefined : findStandIns(html));
  const tokens = tokenize(html);
  for (let index = 0, token; (token = tokens[index]); index++) {
    const { source } = token;
    const isLast = index === tokens.length - 1;
    if (token.type === 'open') {
      const { name, attributes } = token;
      const isAtom = atoms.has(name) || objectTypeOf(token) !== undefined;
      if (isAtom || unreadElements.has(name) || voidElements.has(name)) {
        const end = endOfElement(tokens, index);
        const markup = verbatim(tokens.slice(index, end + 1), name);
        if (isAtom) reader.atom({ name, attributes, ...markup });
        else reader.hide(markup);
        index = end;
      } else if (reader.wrappers.length < MAX_DEPTH) reader.open(token, source);
      else reader.hide({ source });
    } else if (token.type === 'close') reader.endTag(token.name, source);
    else if (token.type === 'entity') reader.entity(token.text, source);
    else if (token.type === 'text') reader.text(source, index === 0, isLast);
    else if (!isLast || source.endsWith(source.startsWith('<!--') ? '-->' : '>')) reader.hide({ source });
    // This ends an unfinished tag as well as a comment.
    else reader.hide({ source, unwritten: { close: '-->', closedBy: 'end' } });
  }
  while (reader.wrappers.length > 0) reader.close('end');
  const { pieces, spellings, hidden } = reader;
  for (const markup of hidden) markup.leads = markup.at === 0 && spellings.length > 0;
  // Text typed before the indentation of a comment would turn it into a space.
  if (hidden[0] && hidden[1] && isWhiteSpace(hidden[0].source)) hidden[0].leads = true;
  return { pieces, notes: { spellings, hidden, preserveWhiteSpace } };
}

/** The greatest offset in a field that holds this HTML. */
export function textLength(html: string, preserveWhiteSpace = false): number {
  return parseInline(html, preserveWhiteSpace).notes.spellings.length;
}
