import { decodeHTML } from 'entities/decode';
import { align } from './align.js';
import { isElement, isRawTextTag, type HtmlElement } from './nodes.js';
import { parseHtml } from './parse-html.js';
import { sourceOf, tokensOf } from './tokens.js';

/** HTML cut into tags, words and single characters: how each is spelt, and what it means. */
interface Units {
  spellings: string[];
  meanings: string[];
}

const TEXT_UNIT = /&#?[a-z\d]+;?|[a-z\d]+|\r\n|[^]/giu;

const meaningOfTag = ({ name, attribs }: HtmlElement) =>
  `<${name}${JSON.stringify(Object.entries(attribs).sort(([a], [b]) => (a < b ? -1 : 1)))}`;

function toUnits(html: string): Units {
  const units: Units = { spellings: [], meanings: [] };
  const add = (spelling: string, meaning: string) => {
    units.spellings.push(spelling);
    units.meanings.push(meaning);
  };
  for (const token of tokensOf(parseHtml(html))) {
    const { kind, node } = token;
    const source = sourceOf(token);
    if (kind === 'open' && isElement(node)) add(source, meaningOfTag(node));
    else if (kind === 'close') add(source, source.toLowerCase().replace(/\s/g, ''));
    else if (kind !== 'text' || isRawTextTag((node.parent as HtmlElement).name)) add(source, `<!${source}`);
    else {
      for (const unit of source.match(TEXT_UNIT) ?? [])
        add(unit, unit === '\r\n' ? '\n' : unit.startsWith('&') ? decodeHTML(unit) : unit);
    }
  }
  return units;
}

const isSame = (a: string[], b: string[]) => a.length === b.length && a.every((item, i) => item === b[i]);

/** Whether two pieces of HTML differ only in entities, line ends, and the case, quotes and order within tags. */
export const meansSame = (a: string, b: string) =>
  a === b || isSame(toUnits(a).meanings, toUnits(b).meanings);

/** Gives `next`, with each stretch that `previous` had too spelt as it was there. */
export function keepSpelling(previous: string, next: string): string {
  if (!previous || !/[<&\r]/.test(previous + next)) return next;
  const [was, is] = [toUnits(previous), toUnits(next)];

  // What is spelt alike is paired first, so that a new character never takes the spelling of its old neighbour.
  const shorter = Math.min(was.spellings.length, is.spellings.length);
  let [head, tail] = [0, 0];
  while (head < shorter && was.spellings[head] === is.spellings[head]) head++;
  while (head + tail < shorter && was.spellings.at(-1 - tail) === is.spellings.at(-1 - tail)) tail++;
  const between = ({ meanings }: Units) => meanings.slice(head, meanings.length - tail);
  const [as, bs] = [between(was), between(is)];

  const spellings = [...is.spellings];
  for (const [a, b] of align(as, bs, (i, j) => Number(as[i] === bs[j])).inOrder)
    spellings[head + b] = was.spellings[head + a] as string;
  const result = spellings.join('');
  // A bare `&` or `<` that was text may begin an entity or a tag beside new neighbours.
  return result === next || isSame(toUnits(result).meanings, is.meanings) ? result : next;
}
