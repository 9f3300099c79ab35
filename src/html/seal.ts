import { endsDrawing, textOnlyElements } from './drawings.js';
import { blockElements, isHeading, tableParents } from './elements.js';
import { escapeText } from './escape.js';
import { names, tokenize, voidElements, type Token } from './tokenize.js';

/** A browser reads all that follows one of these as its text, until it meets the end tag. */
const rawTextElements = /* @__PURE__ */ names('script style textarea title xmp iframe noembed noframes');

/** For an element whose end tag is optional, the start tags that end it. A paragraph is ended by any block. */
const endedBy: ReadonlyMap<string, RegExp> = /* @__PURE__ */ new Map([
  ['li', /^li$/],
  ['dt', /^d[dt]$/],
  ['dd', /^d[dt]$/],
  ['td', /^t(?:[dhr]|body|foot)$/],
  ['th', /^t(?:[dhr]|body|foot)$/],
  ['tr', /^t(?:r|body|foot)$/],
  ['option', /^opt(?:ion|group)$/],
]);

export const sourceOf = (tokens: readonly Token[]) => tokens.map(({ source }) => source).join('');

const endTag = (name: string): Token => ({ type: 'close', name, source: `</${name}>` });
const kindOf = (name: string) => (isHeading(name) ? 'h1' : name);

/** The tokens of some HTML, after which a browser would read a tag as a tag. */
function readFinished(html: string, mayResume = true): Token[] {
  const tokens = tokenize(`${html}<end>`, { recognizeSelfClosing: true });
  const last = tokens.pop();
  if (last?.type === 'open' && last.source === '<end>') return tokens;

  // The probe was swallowed, so read again without it, and find what by.
  const read = tokenize(html, { recognizeSelfClosing: true });
  const sourceFrom = (index: number) => sourceOf(read.splice(index));
  const at = read.findLastIndex(({ type }) => type === 'open' || type === 'close');
  const tag = read[at];
  // Resuming only once keeps the work linear.
  const resume = (rest: string) => read.concat(mayResume ? readFinished(rest, false) : []);
  if (tag?.type === 'open' && !tag.selfClosing) {
    if (tag.name === 'plaintext') {
      const text = sourceFrom(at).slice(tag.source.length);
      return read.concat(tokenize(`<pre>${escapeText(text)}</pre>`));
    }
    if (rawTextElements.has(tag.name)) {
      const rest = sourceFrom(at + 1);
      // A frame has no content, so what follows it is the post's. In a drawing, a `<` in the others would be markup.
      if (tag.name !== 'iframe')
        read.push({ type: 'text', text: rest, source: rest.replaceAll('<', '&lt;') });
      read.push(endTag(tag.name));
      return resume(tag.name === 'iframe' ? rest : '');
    }
  }
  // A tag, or a comment that may be a private note. A `</` alone is reported as text.
  const cut = read.at(-1);
  if (cut?.type === 'text' && cut.source.endsWith('</')) return readFinished(html.slice(0, -2), false);
  const unfinished = sourceFrom(-1);
  return resume(/^<[a-z][^>]*>([^]*)/i.exec(unfinished)?.[1] ?? '');
}

interface Open {
  name: string;
  /** Whether it holds SVG or MathML. */
  isDrawing: boolean;
  /** The last part that it is known to reach into. */
  part: number;
  /** The tokens to put its end tag after, if it has none and is not meant to hold what follows. */
  emptyUntil?: Token[];
}

/**
 * Finishes whatever some parts of a post leave unfinished, so that none of it reaches what lies between or after
 * them. An element may start in one part and end in a later one. One that never ends is ended with its part, and an
 * end tag with no start is left out. `isOneBlock` says that the parts are one block's, round its inner blocks.
 */
export function sealTokens(parts: readonly string[], isOneBlock = false): Token[][] {
  const written = parts.map((): Token[][] => []);
  const stack: Open[] = [];
  const counts = new Map<string, number>();
  const count = (name: string, step = 0) => {
    const total = (counts.get(kindOf(name)) ?? 0) + step;
    counts.set(kindOf(name), total);
    return total;
  };

  function pop(part: number): void {
    count(stack.pop()?.name ?? '', -1);
    const parent = stack.at(-1);
    if (parent) parent.part = Math.max(parent.part, part);
  }

  /** Ends the innermost element, which has no end tag. `mayImply` says that the next tag, in the part `now`, can end it. */
  function abandon(open: Open, now: number, mayImply: boolean): void {
    const { name, emptyUntil } = open;
    const part = isOneBlock && blockElements.has(name) ? now : open.part;
    const isImplied = mayImply && part === now && (name === 'p' || endedBy.has(name));
    if (emptyUntil) emptyUntil.push(endTag(name));
    else written[part]?.push([{ ...endTag(name), ...(isImplied && { source: '' }) }]);
    pop(part);
  }

  function open(token: Token & { type: 'open' }, part: number, place: Token[]): void {
    const { name, selfClosing } = token;
    const ends = (other: Open) =>
      other.name === 'p' ? blockElements.has(name) : endedBy.get(other.name)?.test(name);
    for (let top; (top = stack.at(-1)) && top.isDrawing && endsDrawing(name);) abandon(top, part, false);
    for (let top; (top = stack.at(-1)) && ends(top);) abandon(top, part, true);
    const top = stack.at(-1);
    if (top?.emptyUntil && top.part === part && (name === 'source' || name === 'track'))
      top.emptyUntil = place;
    const isForeign = name === 'svg' || name === 'math' || top?.isDrawing === true;
    if (voidElements.has(name) || (selfClosing && isForeign)) return;
    const isEmpty = selfClosing || name === 'video' || name === 'audio';
    const isDrawing = isForeign && name !== 'foreignobject' && !textOnlyElements.has(name);
    stack.push({ name, part, isDrawing, emptyUntil: isEmpty ? place : undefined });
    count(name, 1);
  }

  /** Gives the tag to write in the place of an end tag, if any. */
  function close(token: Token & { type: 'close' }, part: number): Token[] {
    // A browser reads this as a line break.
    if (token.name === 'br') return tokenize('<br>');
    if (count(token.name) === 0) return [];
    let top;
    while ((top = stack.at(-1)) && kindOf(top.name) !== kindOf(token.name))
      abandon(top, part, blockElements.has(token.name) || tableParents.has(top.name));
    pop(part);
    return [top && top.name !== token.name ? endTag(top.name) : token];
  }

  parts.forEach((html, part) => {
    for (const token of readFinished(html)) {
      if (token.type === 'text') {
        // A last `<` could start a tag with what comes to follow it. In a drawing, no text is raw, and any `<` could.
        const isDrawn = stack.at(-2)?.isDrawing && !token.source.includes('<![CDATA[');
        token.source = token.source.replace(isDrawn ? /</g : /<$/, '&lt;');
      }
      const place = token.type === 'close' ? close(token, part) : [token];
      if (token.type === 'open') open(token, part, place);
      written[part]?.push(place);
    }
  });
  for (let top; (top = stack.at(-1));) abandon(top, parts.length - 1, false);
  return written.map((places) => places.flat());
}

/** The same, as HTML. Parts that leave nothing unfinished come back as they are. */
export const sealHtml = (parts: readonly string[], isOneBlock = false): string[] =>
  sealTokens(parts, isOneBlock).map(sourceOf);
