import { blockElements, tableParents, unreadElements } from '../../html/elements.js';
import { sourceOf } from '../../html/seal.js';
import { endOfElement, names, voidElements, type Token } from '../../html/tokenize.js';

/** Line ends mean nothing in these, or already show. */
const keptWhole = /* @__PURE__ */ names('pre svg math video audio picture object canvas map');
const otherBlocks = /* @__PURE__ */ names('form legend style map');
const unseen = /* @__PURE__ */ names('script template noscript link meta');
/** Elements that cannot hold a paragraph. */
const holdsOnlyLines = (name = '') =>
  /^(?:h[1-6]|summary|legend|[uod]l|table|t(?:r|head|body|foot))$/.test(name);

/** The most formats that are repeated in each paragraph, and the longest tag. More would make the HTML grow fast. */
const MAX_FORMATS = 4;
const MAX_TAG = 500;

const isBlock = (name: string) => blockElements.has(name) || tableParents.has(name) || otherBlocks.has(name);

interface Piece {
  html: string;
  /** `space` is white space. `unseen` shows nothing, and `tag` is one end of an inline element. */
  kind: 'shown' | 'space' | 'unseen' | 'tag' | 'br';
  token?: Token;
}

/** Writes the inline content between two block tags, as paragraphs if it is to be wrapped or has an empty line. */
function writeRun(run: readonly Piece[], parent: string | undefined): string {
  const first = run.findIndex(({ kind }) => kind === 'shown');
  const last = run.findLastIndex(({ kind }) => kind === 'shown');
  if (first < 0) return run.map(({ html }) => html).join('');
  const isGap = ({ kind, html }: Piece, index: number) =>
    kind === 'space' && index > first && index < last && /\n[^\n]*\n/.test(html);
  const splits = !holdsOnlyLines(parent);
  const wraps =
    parent === undefined || parent === 'blockquote' || (splits && parent !== 'p' && run.some(isGap));

  const from = run.findIndex(({ kind }) => kind !== 'space' && kind !== 'unseen');
  const to = run.findLastIndex(({ kind }) => kind !== 'space' && kind !== 'unseen');
  /** The formats that are open. Each goes on in the next paragraph, as a browser would have it. */
  const formats: (Token & { type: 'open' })[] = [];
  let html = '';
  let isLineEmpty = true;
  let isParagraphEmpty = true;
  run.forEach((piece, index) => {
    const { kind, token } = piece;
    if (wraps && index === from) html += '<p>';
    if (splits && !isParagraphEmpty && isGap(piece, index)) {
      const ends = formats.map(({ name }) => `</${name}>`).reverse();
      html += `${ends.join('')}</p>\n<p>${formats.map(({ source }) => source).join('')}`;
      isLineEmpty = isParagraphEmpty = true;
    } else if (kind === 'space' && !isLineEmpty && index < last && piece.html.includes('\n')) {
      html += '<br>\n';
      isLineEmpty = true;
    } else html += piece.html;
    if (kind === 'shown') isLineEmpty = isParagraphEmpty = false;
    if (kind === 'br') isLineEmpty = true;
    const isRepeated = formats.length < MAX_FORMATS && piece.html.length <= MAX_TAG;
    if (kind === 'tag' && token?.type === 'open' && isRepeated) formats.push(token);
    if (kind === 'tag' && token?.type === 'close' && formats.at(-1)?.name === token.name) formats.pop();
    if (wraps && index === to) html += '</p>';
  });
  return html;
}

/** The inline start tags that have a block before their end, such as a link round a figure. */
function findHolders(tokens: readonly Token[]): Set<Token> {
  const holders = new Set<Token>();
  const open: { token: Token & { type: 'open' }; blocksBefore: number }[] = [];
  let blocks = 0;
  for (const token of tokens) {
    if (token.type !== 'open' && token.type !== 'close') continue;
    if (isBlock(token.name)) blocks++;
    else if (token.type === 'open') {
      if (!voidElements.has(token.name) && !token.selfClosing) open.push({ token, blocksBefore: blocks });
    } else if (open.at(-1)?.token.name === token.name) {
      const start = open.pop();
      if (start && start.blocksBefore < blocks) holders.add(start.token).add(token);
    }
  }
  return holders;
}

/**
 * Classic HTML as WordPress shows it: an empty line ends a paragraph, and any other line end is a line break. Between
 * blocks (`isLooseOnly`), that holds only outside elements, since WordPress leaves such HTML as it is.
 * The tokens are sealed, so every element has its end tag.
 */
export function addParagraphs(tokens: Token[], isLooseOnly: boolean): string {
  const holders = findHolders(tokens);
  const parents: string[] = [];
  let run: Piece[] = [];
  let html = '';
  function endRun() {
    const isKept = isLooseOnly && parents.length > 0;
    html += isKept ? run.map((piece) => piece.html).join('') : writeRun(run, parents.at(-1));
    run = [];
  }

  for (let index = 0, token; (token = tokens[index]); index++) {
    if (token.type === 'other') run.push({ html: token.source, kind: 'unseen' });
    else if ('text' in token) {
      for (const part of token.source.match(/[ \t\r\n]+|[^ \t\r\n]+/g) ?? [])
        run.push({ html: part, kind: /^[ \t\r\n]/.test(part) ? 'space' : 'shown' });
    } else if (token.type === 'open' && (keptWhole.has(token.name) || unreadElements.has(token.name))) {
      const end = endOfElement(tokens, index);
      const whole = sourceOf(tokens.slice(index, end + 1));
      index = end;
      if (isBlock(token.name)) {
        endRun();
        html += whole;
      } else run.push({ html: whole, kind: unseen.has(token.name) ? 'unseen' : 'shown' });
    } else if (isBlock(token.name) || holders.has(token)) {
      endRun();
      html += token.source;
      if (token.type === 'close' && parents.at(-1) === token.name) parents.pop();
      if (token.type === 'open' && !voidElements.has(token.name)) parents.push(token.name);
    } else {
      const isShown = voidElements.has(token.name) && !unseen.has(token.name);
      run.push({ html: token.source, kind: token.name === 'br' ? 'br' : isShown ? 'shown' : 'tag', token });
    }
  }
  endRun();
  return html;
}
