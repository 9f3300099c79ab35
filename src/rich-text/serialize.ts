import { decodeHTML } from 'entities/decode';
import { escapeText } from '../html/escape.js';
import {
  sharedDepth,
  sizeOf,
  type Hidden,
  type InlineContent,
  type SourceNotes,
  type Spelling,
  type Verbatim,
  type Wrapper,
} from './model.js';
import { parseInline } from './parse.js';
import { rememberStandIns } from './stand-ins.js';

// Longer than the name of any entity.
const LOOKAHEAD = 40;

const isBlank = (html: string) => /^[ \t\n\f\r]*$/.test(html);

/** A character's own spelling, unless an edit beside it would have that read as something else. */
function respell({ text, source }: Spelling, isFirst: boolean, following: string): string {
  if (text === ' ') {
    const readsAsIndent = isBlank(source) && source[0] !== ' ' && (isFirst || isBlank(following));
    return readsAsIndent ? ' ' : source;
  }
  if (source === '<') return /^([a-z!?]|\/.)/is.test(following) ? '&lt;' : source;
  if (source[0] !== '&' || source.endsWith(';')) return source;
  return decodeHTML(source + following) === text + decodeHTML(following) ? source : escapeText(text);
}

class Writer {
  private readonly parts: (string | Spelling)[] = [];
  private open: readonly Wrapper[] = [];
  /** End tags that the source left out. They are written only if an edit has taken away what stood in for them. */
  private owed: NonNullable<Verbatim['unwritten']>[] = [];

  /** Whether white space written next would be read as part of what came before. */
  absorbsSpace = false;

  private settle() {
    for (const { close } of this.owed.splice(0)) this.parts.push(close);
  }

  write(part: string | Spelling) {
    this.settle();
    this.parts.push(part);
    this.absorbsSpace =
      typeof part === 'string' ? isBlank(part) || /^<br[\s/>]/i.test(part) : isBlank(part.source);
  }

  verbatim({ source, unwritten }: Verbatim) {
    this.write(source);
    if (unwritten) this.owed.push(unwritten);
  }

  moveInto(wrappers: readonly Wrapper[]) {
    const depth = sharedDepth(this.open, wrappers);
    for (const { name, close, closedBy } of this.open.slice(depth).reverse()) {
      if (closedBy) this.owed.push({ close, closedBy });
      else {
        if (this.owed.every((tag) => tag.closedBy === 'parent' && !tag.close.includes(`</${name}>`)))
          this.owed = [];
        this.write(close);
      }
    }
    for (const { open } of wrappers.slice(depth)) this.write(open);
    this.open = wrappers;
  }

  /** Writes hidden markup inside as many of its own wrappers as are still around the text on either side. */
  hidden(markup: Hidden, next: readonly Wrapper[]) {
    const own = Math.max(sharedDepth(markup.wrappers, this.open), sharedDepth(markup.wrappers, next));
    const shared = sharedDepth(this.open, next);
    const wrappers = own > shared ? markup.wrappers.slice(0, own) : next.slice(0, shared);
    if (wrappers.some(({ name }) => name === markup.stray)) return;
    this.moveInto(wrappers);
    this.verbatim(markup);
  }

  finish(sealed: boolean): string {
    this.moveInto([]);
    if (sealed || this.owed.some(({ closedBy }) => closedBy === 'parent')) this.settle();
    let following = '';
    const written = this.parts.reverse().map((part, index, { length }) => {
      const html = typeof part === 'string' ? part : respell(part, index === length - 1, following);
      following = (html.slice(0, LOOKAHEAD) + following).slice(0, LOOKAHEAD);
      return html;
    });
    return written.reverse().join('');
  }
}

/** Writes a space so that it is still there when published, and when the value is read again. */
function spellSpace(notes: SourceNotes, text: string, at: number, isAbsorbed: boolean): string | Spelling {
  const own = notes.spellings[at]?.text === ' ' ? notes.spellings[at] : undefined;
  if (notes.preserveWhiteSpace) return own?.source ?? ' ';
  if (isAbsorbed && isBlank(own?.source ?? ' ')) return '&nbsp;';
  const wouldCollapse = text[at - 1] === '\n' || notes.spellings[at - 1]?.text === ' ';
  if (own) return wouldCollapse && !own.collapsed ? '&nbsp;' : own;
  return wouldCollapse || at === 0 || text[at + 1] === ' ' ? '&nbsp;' : ' ';
}

/**
 * Writes content as HTML, with everything that was not edited spelled as in its source.
 * `sealed` also closes whatever the source leaves open at its end.
 */
export function serializeInline({ pieces, notes }: InlineContent, sealed = false): string {
  const writer = new Writer();
  const text = pieces
    .map(({ content }) => (typeof content === 'string' ? content : content.name === 'br' ? '\n' : '\ufffc'))
    .join('');
  const standIns = new Set<number>();
  let at = 0;
  let hiddenIndex = 0;
  function writeHidden(next: readonly Wrapper[]) {
    for (let markup; (markup = notes.hidden[hiddenIndex]) && markup.at <= at; hiddenIndex++) {
      writer.hidden(markup, next);
    }
  }

  for (const piece of pieces) {
    const end = at + sizeOf(piece);
    while (at < end) {
      writeHidden(piece.wrappers);
      writer.moveInto(piece.wrappers);
      const spelling = notes.spellings[at];
      let size = 1;
      if (typeof piece.content !== 'string') writer.verbatim(piece.content);
      else if (text[at] === ' ') {
        const space = spellSpace(notes, text, at, writer.absorbsSpace);
        if (space === '&nbsp;') standIns.add(at);
        writer.write(space);
      } else if (spelling && at + spelling.text.length <= end && text.startsWith(spelling.text, at)) {
        writer.write(spelling);
        size = spelling.text.length;
      } else {
        const stop = Math.min(end, notes.hidden[hiddenIndex]?.at ?? end);
        while (at + size < stop && text[at + size] !== ' ' && !notes.spellings[at + size]) size++;
        writer.write(escapeText(text.slice(at, at + size)));
      }
      at += size;
    }
  }
  writeHidden([]);
  const html = writer.finish(sealed);
  rememberStandIns(html, standIns);
  return html;
}

/** Joins two values. An element that ends one and starts the other becomes one again, as it was before a split. */
export function joinHtml(before: string, after: string, preserveWhiteSpace = false): string {
  const first = parseInline(before, preserveWhiteSpace);
  const second = parseInline(after, preserveWhiteSpace);
  const length = first.notes.spellings.length;
  const moved = second.notes.hidden.map((markup) => ({ ...markup, at: markup.at + length, leads: !length }));
  // Indentation would turn into a space in the middle of the text.
  const hidden = [...first.notes.hidden, ...moved].filter(
    ({ at, source }) => at !== length || /\S/.test(source) || !length || second.pieces.length === 0,
  );
  const spellings = first.notes.spellings.concat(second.notes.spellings);
  const pieces = [...first.pieces, ...second.pieces];
  return serializeInline({ pieces, notes: { spellings, hidden, preserveWhiteSpace } });
}
