import { blockElements, tableParents, unreadElements } from '../html/elements.js';
import { startTag } from '../html/escape.js';
import { MAX_DEPTH } from '../html/sanitize.js';
import { endOfElement, tokenize, voidElements, type OpenTag } from '../html/tokenize.js';
import { isSafeUrl } from '../html/url.js';
import { createWrapper, formatOf, LINK } from './format-types.js';
import { bare, type Piece, type Wrapper } from './model.js';
import { serializeInline } from './serialize.js';
import type { FormatType } from './types.js';

export const lineBreak = { name: 'br', attributes: {}, source: '<br>' };

/** Without what the system puts round copied HTML. */
export function fragmentOf(html: string): string {
  const [start, end] = [html.indexOf('<!--StartFragment-->'), html.lastIndexOf('<!--EndFragment-->')];
  const fragment = start >= 0 && end > start ? html.slice(start + '<!--StartFragment-->'.length, end) : html;
  return fragment
    .replace(/^(?:\s*<(?:meta|\/?html|\/?head|body)\b[^>]*>)+/i, '')
    .replace(/<\/body>\s*<\/html>\s*$/i, '');
}

// Word processors write formats as styles, and Google Docs puts everything in a <b> that is styled not to be bold.
const styledFormats: [name: string, on: RegExp, off?: RegExp][] = [
  ['core/bold', /(^|[;\s])font-weight:\s*(bold|[6-9]00)/i, /(^|[;\s])font-weight:\s*(normal|[1-4]00)/i],
  ['core/italic', /(^|[;\s])font-style:\s*italic/i, /(^|[;\s])font-style:\s*normal/i],
  ['core/strikethrough', /text-decoration[^;]*line-through/i],
  ['core/subscript', /vertical-align:\s*sub/i],
  ['core/superscript', /vertical-align:\s*super/i],
];

function wrappersInside(
  tag: OpenTag,
  outer: readonly Wrapper[],
  allowed: readonly FormatType[],
): readonly Wrapper[] {
  const { style = '', href = '' } = tag.attributes;
  const wanted = [
    formatOf(tag)?.name,
    ...styledFormats.flatMap(([name, on]) => (on.test(style) ? name : [])),
  ];
  const unwanted = styledFormats.flatMap(([name, , off]) => (off?.test(style) ? name : []));
  const wrappers = outer.filter((wrapper) => !unwanted.includes(formatOf(wrapper)?.name ?? ''));
  for (const format of allowed) {
    if (!wanted.includes(format.name) || unwanted.includes(format.name)) continue;
    if (wrappers.some((wrapper) => formatOf(wrapper) === format)) continue;
    if (format.name !== LINK) wrappers.push(createWrapper(format));
    else if (isSafeUrl(href)) wrappers.push(createWrapper(format, { href }));
  }
  return wrappers;
}

function image({ attributes: { src = '', alt = '', width } }: OpenTag) {
  const attributes = { src, alt, ...(width && { width }) };
  return { name: 'img', attributes, source: startTag('img', attributes) };
}

function trim(pieces: Piece[]): Piece[] {
  for (let last; (last = pieces.at(-1)); pieces.pop()) {
    if (typeof last.content === 'string') last.content = last.content.replace(/ $/, '');
    if (last.content !== '' && last.content !== lineBreak) break;
  }
  return pieces;
}

/** The paragraphs of pasted HTML, rebuilt from nothing but its text, line breaks, images and allowed formats. */
export function readPastedHtml(
  html: string,
  allowed: readonly FormatType[],
  takesImages = allowed.length > 0,
): Piece[][] {
  // Windows puts newlines after the copied part.
  const tokens = tokenize(html.split('<!--EndFragment-->')[0] ?? '');
  const paragraphs: Piece[][] = [];
  const open: { name: string; wrappers: readonly Wrapper[] }[] = [];
  let pieces: Piece[] = [];

  function add(content: Piece['content']) {
    if (content) pieces.push({ content, wrappers: open.at(-1)?.wrappers ?? [] });
  }
  function addText(text: string) {
    if (open.some(({ name }) => name === 'pre')) {
      return text.split(/(\r?\n)/).forEach((line, index) => add(index % 2 ? lineBreak : line));
    }
    const last = pieces.at(-1)?.content;
    const startsLine = last ? last === lineBreak : paragraphs.length > 0 || /^\s*\n/.test(text);
    const spaced = text.replace(/[ \t\n\f\r]+/g, ' ');
    add(startsLine || (typeof last === 'string' && last.endsWith(' ')) ? spaced.replace(/^ /, '') : spaced);
  }

  for (let index = 0, token; (token = tokens[index]); index++) {
    if (token.type === 'text' || token.type === 'entity') addText(token.text);
    if (token.type !== 'open' && token.type !== 'close') continue;
    const { name } = token;
    if (blockElements.has(name) || tableParents.has(name)) {
      paragraphs.push(trim(pieces));
      pieces = [];
    }
    if (token.type === 'close') {
      const depth = open.findLastIndex((element) => element.name === name);
      if (depth >= 0) open.length = depth;
    } else if (unreadElements.has(name) || name === 'svg') index = endOfElement(tokens, index);
    else if (name === 'br') add(lineBreak);
    else if (name === 'img') {
      if (takesImages && /^(https?:|\/)/i.test(token.attributes.src ?? '')) add(image(token));
    } else if (!voidElements.has(name) && open.length < MAX_DEPTH) {
      open.push({ name, wrappers: wrappersInside(token, open.at(-1)?.wrappers ?? [], allowed) });
    }
  }
  return [...paragraphs, pieces].filter((paragraph) => paragraph.length > 0);
}

/** The paragraphs of plain text, which blank lines divide. */
export function readPastedText(text: string): Piece[][] {
  return text
    .replace(/\r\n?/g, '\n')
    .split(/\n\s*\n/)
    .map((paragraph) =>
      paragraph
        .replace(/^\n|\n$/g, '')
        .replaceAll('\t', ' ')
        .split(/(\n)/)
        .filter(Boolean)
        .map((line) => ({ content: line === '\n' ? lineBreak : line, wrappers: [] })),
    )
    .filter((paragraph) => paragraph.length > 0);
}

export const pastedHtml = (pieces: Piece[]): string => serializeInline(bare(pieces, false));
