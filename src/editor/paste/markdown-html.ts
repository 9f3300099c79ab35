import { Lexer, Marked, Parser, Tokenizer, type MarkedToken, type Token, type Tokens } from 'marked';
import { escapeText } from '../../html/escape.js';
import { IN_WORD, isAddress, isList, isSigned, isSignMeant } from './markdown-marks.js';

// Markdown finds marks in much that is only text. Each one that it finds is judged here by what is round it, and one
// that may have been meant as characters is put back as it was written.

const text = (raw: string): Token => ({ type: 'text', raw, text: raw });

const FORMAT_TAG = /^<(\/?)(a(?= href=|>)|b|i|s|u|em|strong|code|kbd|mark|su[bp]|del|span)(?:\s[^<>]*)?>$/i;
const BLOCK_TAG =
  /^\s*<(\/?)(p|div|h[1-6]|[uo]l|pre|blockquote|table|details|summary|figure|video|audio|iframe)[\s>]/i;
const LONE_TAG = /^\s*<(?:img\s[^<>]*\bsrc=|hr\s*\/?>\s*$|!--(?:more|nextpage)-->\s*$)/i;

/** The tags that have their other half. One that stands alone is being talked about. */
function findPaired(tokens: readonly Token[]): Set<Token> {
  const paired = new Set<Token>();
  const open = new Map<string, Token[]>();
  for (const token of tokens) {
    const [, slash, tag] = (token.type === 'html' && FORMAT_TAG.exec(token.raw)) || [];
    const name = tag?.toLowerCase() ?? '';
    if (name && !slash && !open.get(name)?.push(token)) open.set(name, [token]);
    const opener = slash && open.get(name)?.pop();
    if (opener) paired.add(opener).add(token);
  }
  return paired;
}

/** Emphasis goes round whole words, and not round parts of `2*3*4`, `src/*.js` or `__init__`. */
function isEmphasis(
  { type, raw, text: inner }: Tokens.Em | Tokens.Strong | Tokens.Del,
  before: string,
  after: string,
) {
  if (type === 'del' && !raw.startsWith('~~')) return false;
  if (
    /^__\w+__$/.test(raw) ||
    /^[./\\]|[/^]$/.test(inner) ||
    !/[\p{L}\p{N}\p{Extended_Pictographic}]/u.test(inner)
  )
    return false;
  if (IN_WORD.test(before.slice(-1)) || /[)\]/\\^.=*_]$/.test(before)) return false;
  if (type === 'strong' && /^\p{L}{2,}$/u.test(inner) && /^[\p{L}(]/u.test(after)) return true;
  return !IN_WORD.test(after.slice(0, 1)) && !/^[/\\(*]|^\.\w/.test(after);
}

/** Whether a backslash is part of a path, a pattern or a formula, given the word that it is in. */
const isBackslashMeant = (before: string, rest: string) => {
  const word = (/\S*$/.exec(before)?.[0] ?? '') + (/^\S*/.exec(rest)?.[0] ?? '');
  return /\\[\p{L}\p{N}]|^\W?[a-z]:\\|^\\\\|[^\p{L}\p{N} -~]\\|\\[(){}%"'/,;:?@^]/iu.test(word);
};

/** How much of the text on each side of a mark is looked at. */
const REACH = 100;

/** `lead` and `trail` are the text round the tokens. */
function mendInline(tokens: readonly Token[], lead = '', trail = ''): Token[] {
  const source = lead + tokens.map(({ raw }) => raw).join('') + trail;
  const paired = findPaired(tokens);
  let end = lead.length;
  return tokens.flatMap((found): Token | Token[] => {
    const token = found as Tokens.Generic & Token;
    const { raw } = token;
    const start = end;
    end += raw.length;
    const [before, after] = [source.slice(Math.max(0, start - REACH), start), source.slice(end, end + REACH)];
    const mended = () => ({ ...token, tokens: mendInline(token.tokens ?? []) });
    switch (token.type) {
      case 'em':
      case 'strong':
      case 'del': {
        if (isEmphasis(token as Tokens.Em, before, after)) return mended();
        const mark = raw.slice(0, token.type === 'strong' || raw.startsWith('~~') ? 2 : 1);
        return [text(mark), ...mendInline(token.tokens ?? [], before + mark, mark + after), text(mark)];
      }
      case 'codespan':
        return IN_WORD.test(before.slice(-1)) || (IN_WORD.test(after.slice(0, 1)) && /\s`+$/.test(raw))
          ? text(raw)
          : token;
      case 'escape':
        return isBackslashMeant(before, raw + after) ? text(raw) : token;
      case 'br':
        return raw.startsWith('\\') && (/\s$/.test(before) || isBackslashMeant(before, raw))
          ? [text('\\'), token]
          : token;
      case 'link':
      case 'image': {
        if (raw.startsWith('<'))
          return token.href.startsWith('mailto:') ? [text('<'), token, text('>')] : token;
        if (!/^!?\[/.test(raw)) return token;
        if (!isAddress(token.href) || (token.type === 'link' && !token.text.trim())) return text(raw);
        // A pasted link or picture keeps no tooltip.
        const title = token.title && token.title !== token.text ? [text(` (${token.title})`)] : [];
        return [mended(), ...title];
      }
      case 'html': {
        const isBreak = /^<br\s*\/?>$/i.test(raw) && !(before.endsWith(' ') && /^(?:[ .,]|$)/.test(after));
        return paired.has(found) || isBreak || LONE_TAG.test(raw) ? token : text(raw);
      }
      default:
        return token.tokens ? mended() : token;
    }
  });
}

const cellsIn = (row: string) =>
  row
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/).length;

class Mender {
  constructor(private readonly lexer: Lexer) {}

  private asLines(raw: string): Token {
    const lines = raw.replace(/^\n+/, '').trimEnd();
    return { type: 'paragraph', raw, text: lines, tokens: mendInline(this.lexer.inlineTokens(lines)) };
  }

  private isList({ items, ordered }: Tokens.List, neighbours: readonly (Token | undefined)[]): boolean {
    const lines = items.map(({ raw }) => raw);
    // A change of marker starts another list, so these are plus and minus.
    const isPlusOrMinus = (token?: Token) => token?.type === 'list' && /^ *[-+]/.test(token.raw);
    const isMixed = /^ *[-+]/.test(lines[0] ?? '') && neighbours.some(isPlusOrMinus);
    const isSum =
      lines.every(isSigned) && (items.length === 1 || lines.every((line) => !/\p{L}/u.test(line)));
    const startsWithList = items.some(({ tokens }) => tokens[0]?.type === 'list');
    const goesOn = !ordered || items.length > 1 || parseInt(lines[0] ?? '') < 100;
    return isList(lines) && !isMixed && !isSum && !startsWithList && goesOn;
  }

  mend(tokens: readonly Token[]): Token[] {
    const beside = (index: number, step: number) => {
      const next = tokens[index + step];
      return next?.type === 'space' && !next.raw.includes('\n\n') ? tokens[index + 2 * step] : next;
    };
    return tokens.flatMap(
      (token, index) =>
        this.mendBlock(token, [beside(index, -1), beside(index, 1)]) ?? this.asLines(token.raw),
    );
  }

  /** Gives nothing for a block that is only text. */
  private mendBlock(found: Token, neighbours: readonly (Token | undefined)[]): Token | Token[] | undefined {
    const token = found as MarkedToken;
    const raw = token.raw.trimEnd();
    switch (token.type) {
      case 'heading':
        if (!token.text || isSignMeant(raw) || /\n *(?:-{1,2}|={1,2})$/.test(raw)) return undefined;
        return { ...token, tokens: mendInline(token.tokens) };
      case 'blockquote':
        // An e-mail's reply comes straight after what it quotes.
        if (
          isSignMeant(raw) ||
          !token.text.trim() ||
          !raw.split('\n').every((line) => /^ *>(?: |$)/.test(line))
        )
          return undefined;
        return { ...token, tokens: this.mend(token.tokens) };
      case 'list':
        if (!this.isList(token, neighbours)) return undefined;
        return { ...token, items: token.items.map((item) => ({ ...item, tokens: this.mend(item.tokens) })) };
      case 'table': {
        // Cells past the header's would be dropped.
        if (raw.split('\n').some((row) => cellsIn(row) > token.header.length)) return undefined;
        const mendRow = (row: Tokens.TableCell[]) =>
          row.map((cell) => ({ ...cell, tokens: mendInline(cell.tokens) }));
        return { ...token, header: mendRow(token.header), rows: token.rows.map(mendRow) };
      }
      case 'code':
        return token.lang?.includes(' ') ? [this.asLines(token.lang), token] : token;
      case 'paragraph':
      case 'text':
        return { ...token, tokens: mendInline(token.tokens ?? []) };
      default:
        return token;
    }
  }
}

/** `used` holds the labels of the link definitions that need not be shown. */
function createMarked(markdown: string, used: ReadonlySet<string>) {
  const closed = new Set(markdown.toLowerCase().match(/(?<=<\/)\w+(?=>)/g));
  const opened = new Set<string>();
  const defined = new Set<string>();
  return new Marked({
    breaks: true,
    tokenizer: {
      def(source) {
        const token = Tokenizer.prototype.def.call(this, source);
        if (!token) return undefined;
        const isLink = !token.tag.startsWith('^') && isAddress(token.href) && !defined.has(token.tag);
        defined.add(token.tag);
        // No link can have this label, and so the line stays as text.
        return isLink ? token : { ...token, tag: `]${source.length}` };
      },
      html(source) {
        const token = Tokenizer.prototype.html.call(this, source);
        const [, slash, tag = ''] = BLOCK_TAG.exec(token?.raw ?? '') ?? [];
        const name = tag.toLowerCase();
        if (!(slash ? opened : closed).has(name))
          return token && LONE_TAG.test(token.raw) ? token : undefined;
        opened.add(name);
        return token;
      },
      fences(source) {
        const token = Tokenizer.prototype.fences.call(this, source);
        return token && /\n *(?:`{3,}|~{3,})\s*$/.test(token.raw) && !token.lang?.includes('~')
          ? token
          : undefined;
      },
    },
    renderer: {
      // An entity is kept as it was written, since the text may be about it.
      text: (token) =>
        'tokens' in token && token.tokens
          ? false
          : escapeText(token.type === 'text' ? token.raw : token.text).replaceAll('\n', '<br>'),
      def: ({ tag, raw }) => (used.has(tag) ? '' : `<p>${escapeText(raw.trim())}</p>`),
      checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
    },
  });
}

/** Markdown as HTML, which is not safe until it is cleaned. */
export function markdownToHtml(source: string): string {
  const markdown = source.replace(/^\ufeff/, '');
  const used = new Set<string>();
  const marked = createMarked(markdown, used);
  const lexer = new Lexer(marked.defaults);
  const tokens = new Mender(lexer).mend(lexer.lex(markdown));
  void marked.walkTokens(tokens, ({ type, raw }) => {
    const label = (type === 'link' || type === 'image') && /\[([^[\]]+)\](?:\[\])?$/.exec(raw)?.[1];
    if (label) used.add(label.toLowerCase().replace(/\s+/g, ' '));
  });
  return Parser.parse(tokens, marked.defaults);
}
