// A field copies its own source, so that pasting gives back every element and attribute, known or not.
import type { EditorState } from 'prosemirror-state';
import { sanitizeHtml } from '../html/sanitize.js';
import { textOfHtml } from '../html/text.js';
import { formatOf } from './format-types.js';
import { bare, sizeOf, type InlineContent, type Piece } from './model.js';
import { objectTypeOf, type InlineObjectType } from './object-types.js';
import { parseInline } from './parse.js';
import { fragmentOf, lineBreak } from './paste.js';
import { serializeInline } from './serialize.js';
import { selectedContent } from './state.js';
import type { FormatType } from './types.js';

const COPY = /^<!--quoin-text( pre)?-->(.*)<!--\/quoin-text-->\s*$/s;

/** Any page can write the marks of a copy, so only what was seen to be copied here is spared the sanitiser. */
let lastCopied: string | undefined;

/** Puts the selected text on a clipboard, or in a drag. */
export function writeCopy(data: Pick<DataTransfer, 'setData'>, state: EditorState): void {
  const content = selectedContent(state);
  const mode = content.notes.preserveWhiteSpace ? ' pre' : '';
  lastCopied = serializeInline(content, true);
  data.setData('text/html', `<!--quoin-text${mode}-->${lastCopied}<!--/quoin-text-->`);
  data.setData('text/plain', state.doc.textBetween(state.selection.from, state.selection.to));
}

export const isFieldCopy = (html: string): boolean => COPY.test(fragmentOf(html));

/** Pieces as they are written in a field that keeps white space, or in one that does not. */
function respace(pieces: Piece[], preserveWhiteSpace: boolean): Piece[] {
  return pieces.flatMap(({ content, wrappers }): Piece[] => {
    if (typeof content !== 'string') return [{ content: content.name === 'br' ? '\n' : content, wrappers }];
    if (preserveWhiteSpace) return [{ content, wrappers }];
    const parts = content.replaceAll('\t', ' ').split(/(\n)/).filter(Boolean);
    return parts.map((part) => ({ content: part === '\n' ? lineBreak : part, wrappers }));
  });
}

/** Inline HTML that was written for a field of either kind, for one that keeps white space or one that does not. */
export function readFor(html: string, wasPre: boolean, isPre: boolean): InlineContent {
  const content = parseInline(html, wasPre);
  return wasPre === isPre ? content : bare(respace(content.pieces, isPre), isPre);
}

/** Lines of inline HTML as one text, for a field that keeps white space or one that does not. */
export function readLines(lines: readonly string[], isPre: boolean): InlineContent {
  if (!isPre) return parseInline(lines.join('<br>'));
  const newline = { content: '\n', wrappers: [] };
  return bare(lines.flatMap((html) => [newline, ...readFor(html, false, true).pieces]).slice(1), true);
}

/** What a field copied, if that is what a clipboard's HTML is. */
export function readCopy(html: string, preserveWhiteSpace: boolean): InlineContent | undefined {
  const [, mode, source] = COPY.exec(fragmentOf(html)) ?? [];
  if (source === undefined) return undefined;
  const trusted = source === lastCopied ? source : sanitizeHtml(source, 'p');
  return readFor(trusted, mode !== undefined, preserveWhiteSpace);
}

/** Leaves out the formats and objects that a field refuses. One that takes no format takes nothing but text. */
export function restrict(
  { pieces, notes }: InlineContent,
  formats: readonly FormatType[],
  objects: readonly InlineObjectType[],
): InlineContent {
  const takes = <T>(type: T | undefined, allowed: readonly T[]) =>
    type ? allowed.includes(type) : formats.length > 0;
  const kept = pieces.map(({ content, wrappers }) => ({
    content:
      typeof content === 'string' || content.name === 'br' || takes(objectTypeOf(content), objects)
        ? content
        : (content.attributes.alt ?? textOfHtml(content.source)),
    wrappers: wrappers.filter((wrapper) => takes(formatOf(wrapper), formats)),
  }));
  const isWhole = formats.length > 0 && kept.every(({ content }, at) => content === pieces[at]?.content);
  return isWhole ? { pieces: kept, notes } : bare(kept.filter(sizeOf), notes.preserveWhiteSpace);
}
