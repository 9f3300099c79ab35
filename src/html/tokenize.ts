import { Tokenizer } from 'htmlparser2';

export type Attributes = Record<string, string>;

export interface OpenTag {
  type: 'open';
  name: string;
  attributes: Attributes;
  selfClosing: boolean;
}

/** `other` is whatever shows nothing: a comment, a doctype, a tag that the input cuts short. */
type Meaning =
  | OpenTag
  | { type: 'close'; name: string }
  | { type: 'text' | 'entity'; text: string }
  | { type: 'other' };

export type Token = Meaning & { source: string };

/** A set of names, from a list with white space between them. */
export const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const voidElements = /* @__PURE__ */ names(
  'area base br col embed hr img input link meta param source track wbr',
);

/** Cuts HTML into tokens whose sources add up to the input. It builds no tree, so nesting costs it nothing. */
export function tokenize(html: string, options: { recognizeSelfClosing?: boolean } = {}): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  let tag: OpenTag;
  let attribute = '';
  let value = '';

  function emit(meaning: Meaning, end: number) {
    if (end <= position) return;
    tokens.push(Object.assign(meaning, { source: html.slice(position, end) }));
    position = end;
  }
  const nameAt = (start: number, end: number) => html.slice(start, end).toLowerCase();
  const other = (_start: number, end: number) => emit({ type: 'other' }, end + 1);

  const tokenizer = new Tokenizer(options, {
    ontext(start, end) {
      // At the end of an unfinished tag, the tokenizer reports text that starts at -1.
      if (start < 0) return;
      emit({ type: 'other' }, start);
      emit({ type: 'text', text: html.slice(position, end) }, end);
    },
    ontextentity(code, end) {
      const last = tokens.at(-1);
      // A few entities stand for two code points, which arrive one by one.
      if (end === position && last?.type === 'entity') last.text += String.fromCodePoint(code);
      else emit({ type: 'entity', text: String.fromCodePoint(code) }, end);
    },
    onopentagname(start, end) {
      emit({ type: 'other' }, start - 1);
      tag = { type: 'open', name: nameAt(start, end), attributes: {}, selfClosing: false };
    },
    onattribname(start, end) {
      attribute = nameAt(start, end);
      value = '';
    },
    onattribdata: (start, end) => (value += html.slice(start, end)),
    onattribentity: (code) => (value += String.fromCodePoint(code)),
    onattribend() {
      if (!Object.hasOwn(tag.attributes, attribute)) tag.attributes[attribute] = value;
    },
    onopentagend: (end) => emit(tag, end + 1),
    onselfclosingtag: (end) => emit({ ...tag, selfClosing: true }, end + 1),
    onclosetag(start, end) {
      emit({ type: 'other' }, html.lastIndexOf('<', start));
      emit({ type: 'close', name: nameAt(start, end) }, html.indexOf('>', end) + 1);
    },
    oncomment: other,
    oncdata: other,
    ondeclaration: other,
    onprocessinginstruction: other,
    onend: () => emit({ type: 'other' }, html.length),
  });
  tokenizer.write(html);
  tokenizer.end();
  return tokens;
}

/** The index of the token that ends the element opened at `index`: the last of all, if nothing closes it. */
export function endOfElement(tokens: Token[], index: number, isInDrawing = false): number {
  const tag = tokens[index];
  if (tag?.type !== 'open' || voidElements.has(tag.name)) return index;
  // Only in SVG and MathML does a slash close an element.
  const slashCloses = isInDrawing || tag.name === 'svg' || tag.name === 'math';
  let depth = 0;
  for (let end = index; end < tokens.length; end++) {
    const token = tokens[end];
    if (token?.type === 'open' && token.name === tag.name && !(token.selfClosing && slashCloses)) depth++;
    if (token?.type === 'close' && token.name === tag.name) depth--;
    if (depth === 0) return end;
  }
  return tokens.length - 1;
}
