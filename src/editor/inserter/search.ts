import type { BlockType } from '../../blocks/index.js';
import { translateMetadata } from '../block-labels.js';

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The types that have every word of `query` in their title, keywords or name. Titles that begin with it come first. */
export function searchBlockTypes(types: readonly BlockType[], query: string): BlockType[] {
  const wanted = fold(query).trim();
  const titleOf = (type: BlockType) => fold(translateMetadata(type, 'title', type.title));
  const rank = (type: BlockType) => (titleOf(type).startsWith(wanted) ? 0 : 1);
  return types
    .filter((type) => {
      const keywords = type.keywords.map((keyword) => translateMetadata(type, 'keyword', keyword));
      const text = fold([titleOf(type), ...keywords, type.name.split('/')[1]].join(' '));
      return wanted.split(/\s+/).every((word) => text.includes(word));
    })
    .sort((a, b) => rank(a) - rank(b));
}
