import { startTag } from '../../html/escape.js';
import type { Attributes } from '../../html/tokenize.js';

/** Where a list item stands. Sources disagree on how to nest lists, so each item is read alone and nested afresh. */
export interface ListPlace {
  level: number;
  /** Neighbours at the top level are in one list if they share this. */
  list: unknown;
  /** Absent in a bulleted list. */
  number?: number;
  /** As the `type` of an `<ol>`. */
  numbering?: string;
  isReversed?: boolean;
}

/** A piece of a cleaned document. */
export type Part =
  | { kind: 'text'; html: string; tag: string; attributes?: Attributes }
  | { kind: 'item'; html: string; place: ListPlace }
  | { kind: 'whole'; html: string };

const tagOf = ({ number }: ListPlace) => (number === undefined ? 'ul' : 'ol');

function openList(place: ListPlace): string {
  const { number = 1, numbering, isReversed } = place;
  return startTag(tagOf(place), {
    ...(number !== 1 && { start: String(number) }),
    ...(numbering && { type: numbering }),
    ...(isReversed && { reversed: '' }),
  });
}

export function writeParts(parts: readonly Part[]): string {
  const open: ListPlace[] = [];
  let html = '';
  function closeWhile(test: (innermost: ListPlace) => boolean) {
    for (let last; (last = open.at(-1)) && test(last); open.pop()) html += `</li></${tagOf(last)}>`;
  }
  for (const part of parts) {
    if (part.kind !== 'item') {
      closeWhile(() => true);
      html +=
        part.kind === 'text' ? `${startTag(part.tag, part.attributes)}${part.html}</${part.tag}>` : part.html;
      continue;
    }
    const { place } = part;
    // An item that comes back from a skipped level joins the deeper list, where it has a sibling.
    closeWhile(() => (open.at(-2)?.level ?? -Infinity) >= place.level);
    closeWhile(
      (last) =>
        last.level >= place.level &&
        (tagOf(last) !== tagOf(place) ||
          (open.length === 1 && last.level === place.level && last.list !== place.list)),
    );
    const isSibling = (open.at(-1)?.level ?? -Infinity) >= place.level;
    if (isSibling) open.pop();
    open.push(place);
    html += `${isSibling ? '</li>' : openList(place)}<li>${part.html}`;
  }
  closeWhile(() => true);
  return html;
}

/** Parts as the lines of something that holds only text, such as a cell or a caption. */
export const writeLines = (parts: readonly Part[]): string =>
  parts.map((part, index) => (index > 0 && part.kind !== 'whole' ? '<br>' : '') + part.html).join('');
