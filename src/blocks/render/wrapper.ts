import { escapeAttribute } from '../../html/escape.js';
import { tokenize, voidElements, type Attributes, type OpenTag, type Token } from '../../html/tokenize.js';

/** What a block gains when it is published. */
export interface Additions {
  /** Classes for its outermost element. */
  outer: string[];
  /** Classes for the element that holds its inner blocks. */
  inner: string[];
  /** Declarations for its outermost element. */
  style?: string;
  /** The font size in the outermost element's style, and the fluid one to put in its place. */
  fontSize?: readonly [fixed: string, fluid: string];
}

const isWrapper = (token: Token) => token.type === 'open' && !/^(?:style|script|link|meta)$/.test(token.name);

/** The element that is open where the HTML stops, or in a whole block the last one left empty for inner blocks. */
function findHolder(tokens: Token[]): Token | undefined {
  const open: (Token & OpenTag)[] = [];
  let empty: Token | undefined;
  let previous: Token | undefined;
  for (const token of tokens) {
    if (token.type === 'open' && !token.selfClosing && !voidElements.has(token.name)) open.push(token);
    if (token.type === 'close' && open.at(-1)?.name === token.name) {
      if (open.pop() === previous && token.name === 'div') empty = previous;
    }
    if (token.source.trim()) previous = token;
  }
  return open.at(-1) ?? empty;
}

function rewrite(token: Token & OpenTag, classes: string[], { fontSize, style }: Partial<Additions>): string {
  const attributes: Attributes = { ...token.attributes };
  const all = new Set([attributes.class ?? '', ...classes].flatMap((list) => list.match(/\S+/g) ?? []));
  if (all.size) attributes.class = [...all].join(' ');
  if (fontSize && attributes.style) {
    const [fixed, fluid] = fontSize.map((size) => `font-size:${size}`);
    const parts = attributes.style
      .split(';')
      .map((part) => (part.replace(/\s/g, '') === fixed ? fluid : part));
    attributes.style = parts.join(';');
  }
  if (style) attributes.style = [attributes.style, style].filter(Boolean).join(';');
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`);
  return `<${token.name}${written.join('')}${token.selfClosing ? '/' : ''}>`;
}

/** Applies the additions to a block's HTML, or to as much of it as comes before its first inner block. */
export function addToWrapper(html: string, additions: Additions): string {
  const { outer, inner, fontSize, style } = additions;
  if (!outer.length && !inner.length && !fontSize && !style) return html;
  const tokens = tokenize(html);
  const wrapper = tokens.find(isWrapper);
  const holder = inner.length ? (findHolder(tokens) ?? wrapper) : undefined;
  const written = tokens.map((token) => {
    if (token.type !== 'open') return token.source;
    const classes = [...(token === wrapper ? outer : []), ...(token === holder ? inner : [])];
    if (token === wrapper && (fontSize || style)) return rewrite(token, classes, additions);
    return classes.length ? rewrite(token, classes, {}) : token.source;
  });
  return written.join('');
}
