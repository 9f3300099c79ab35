import type { EditorState } from '../state/editor-state.js';
import { flattenBlocks, getBlockTexts, type BlockText } from './block-texts.js';

export interface Query {
  text: string;
  matchesCase: boolean;
  isWholeWord: boolean;
}

/** Sorts as the post reads: the block (-1 for the title), its text, the offset there, and the offset in an inline image's alt text. */
export type Rank = readonly [block: number, text: number, offset: number, altOffset: number];

/** Stands for the post's title where a block's id would. */
export const TITLE = '';

export interface Match {
  clientId: string;
  text: BlockText;
  /** The inline image whose alt text it is in. `start` and `end` are then offsets in that. */
  image?: BlockText['images'][number];
  start: number;
  end: number;
  rank: Rank;
}

export const compareRanks = (a: Rank, b: Rank) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2] || a[3] - b[3];

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const WORD = '[\\p{L}\\p{N}\\p{M}_]';
// A keyboard has one key for each of these, and a post may hold any.
const lookalikes: Record<string, string> = { ' ': '[ \u00a0]', "'": "['‘’]", '"': '["“”]' };

function toPattern({ text, matchesCase, isWholeWord }: Query): RegExp {
  const spellings = [...new Set([text.normalize('NFC'), text.normalize('NFD'), text])].map((spelling) =>
    spelling.replace(/[\\^$.*+?()[\]{}|/ '"]/g, (character) => lookalikes[character] ?? `\\${character}`),
  );
  // An accent that follows belongs to the last letter, which is then another letter.
  const body = `(?:${spellings.join('|')})(?!\\p{M})`;
  return new RegExp(isWholeWord ? `(?<!${WORD})${body}(?!${WORD})` : body, matchesCase ? 'gu' : 'giu');
}

/** Longer queries are not searched for: an engine refuses a pattern past some size. */
export const MAX_QUERY_LENGTH = 1000;

/** Every match in a post, in order. */
export function findMatches({ registry, tree }: EditorState, query: Query, title = ''): Match[] {
  if (!query.text || query.text.length > MAX_QUERY_LENGTH || query.text.includes('\ufffc')) return [];
  const pattern = toPattern(query);
  const rangesIn = (text: string, offset = 0) =>
    [...text.matchAll(pattern)].map(({ index, 0: found }) => ({
      start: offset + index,
      end: offset + index + found.length,
    }));

  const titleText: BlockText = { kind: 'plain', path: [], value: title, text: title, breaks: [], images: [] };
  const inTitle = rangesIn(title).map((range): Match => ({
    ...range,
    clientId: TITLE,
    text: titleText,
    rank: [-1, 0, range.start, 0],
  }));
  const inBlocks = flattenBlocks(tree.blocks).flatMap((block, order) =>
    getBlockTexts(registry, block).flatMap((text, slot) => {
      const shared = { clientId: block.clientId, text };
      const inText = [0, ...text.breaks]
        .flatMap((from, index) => rangesIn(text.text.slice(from, text.breaks[index]), from))
        .map((range): Match => ({ ...shared, ...range, rank: [order, slot, range.start, 0] }));
      const inImages = text.images.flatMap((image) =>
        rangesIn(image.alt).map((range): Match => ({
          ...shared,
          ...range,
          image,
          rank: [order, slot, image.at, range.start],
        })),
      );
      return [...inText, ...inImages].sort((a, b) => compareRanks(a.rank, b.rank));
    }),
  );
  return [...inTitle, ...inBlocks];
}
