import { decodeHTMLStrict } from 'entities/decode';
import { normalizeValue, readStyle } from '../../blocks/html/style.js';
import { tokenize, type OpenTag } from '../../html/tokenize.js';
import { __, sprintf } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';

/** How many times each piece of some markup occurs, by a key that no respelling changes, with what to call it. */
export type Pieces = Map<string, { label: string; count: number }>;

const MOST_NAMED = 4;
const LONGEST_LABEL = 40;

function attributePieces({ name: tag, attributes }: OpenTag): [label: string, value: string][] {
  return Object.entries(attributes).flatMap(([name, value]): [string, string][] => {
    if (name === 'style')
      return [...readStyle(value)].map(([property, set]) => [
        `<${tag} style="${property}">`,
        normalizeValue(set),
      ]);
    const values = name === 'class' || name === 'rel' ? (value.match(/\S+/g) ?? []) : [value.trim()];
    return values.map((one) => [`<${tag} ${name}>`, one]);
  });
}

/** WordPress writes a block's settings anew, with other spacing, escapes and entities. */
function spellComment(source: string): string {
  const text = source.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code: string | undefined, plain: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : plain,
  );
  return decodeHTMLStrict(decodeHTMLStrict(text))
    .replace(/\s+/g, '')
    .replace(/^(<!--\/?wp:)core\//, '$1')
    .replaceAll('{}', '[]');
}

function piecesOf(markup: string): Pieces {
  const pieces: Pieces = new Map();
  function add(label: string, value = '') {
    const key = `${label} ${value}`;
    pieces.set(key, { label, count: (pieces.get(key)?.count ?? 0) + 1 });
  }
  let text = '';
  for (const token of tokenize(markup)) {
    text += 'text' in token ? token.text : ' ';
    if (token.type === 'other')
      add(
        /^<!--\s*\/?(wp:[\w/-]+)/.exec(token.source)?.[1]?.replace('core/', '') ?? '<!-- -->',
        spellComment(token.source),
      );
    if (token.type !== 'open') continue;
    add(`<${token.name}>`);
    for (const [label, value] of attributePieces(token)) add(label, value);
  }
  for (const word of text.match(/\S+/g) ?? []) add(`“${word}”`);
  return pieces;
}

/** What `some` has more of than `others`. */
function subtract(some: Pieces, others: Pieces): Pieces {
  const left: Pieces = new Map();
  for (const [key, { label, count }] of some) {
    const more = count - (others.get(key)?.count ?? 0);
    if (more > 0) left.set(key, { label, count: more });
  }
  return left;
}

/** The elements, attributes, settings and words that a site took out of what it was sent. What it added is no loss. */
export const findLosses = (sent: string, kept: string): Pieces =>
  sent === kept ? new Map() : subtract(piecesOf(sent), piecesOf(kept));

export function describeLosses(losses: Pieces): string {
  const all = new Set([...losses.values()].map(({ label }) => label));
  // An element that has gone took its attributes with it.
  const labels = [...all].filter((label) => !/^<\w\S* /.test(label) || !all.has(`${label.split(' ')[0]}>`));
  const named = labels
    .slice(0, MOST_NAMED)
    .map((label) => (label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label));
  return sprintf(
    // translators: %s is a list of HTML elements, attributes and words, such as "<iframe>, <a onclick>".
    __(
      'The site changed some markup as it saved, and did not keep: %s. Open the post again to see the result.',
      'quoin',
    ),
    [...named, ...(labels.length > MOST_NAMED ? ['…'] : [])].join(', '),
  );
}

/** Warns of what a site did not keep, but for what has been `told`. Gives all of it. */
export function tellOfLosses(
  editor: EditorController,
  sent: string,
  kept: string,
  told: Pieces = new Map(),
): Pieces {
  const losses = findLosses(sent, kept);
  const news = subtract(losses, told);
  if (news.size > 0) editor.notify(describeLosses(news), { status: 'warning' });
  return losses;
}
