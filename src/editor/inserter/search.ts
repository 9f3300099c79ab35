import { foldText } from '../../a11y/typeahead.js';

/**
 * Those that have every word of `query` in their title or keywords. A title that is the query comes first, then
 * those that begin with it, then those that hold it.
 */
export function search<T extends { title: string }>(
  all: readonly T[],
  query: string,
  keywordsOf: (one: T) => readonly string[],
): T[] {
  const wanted = foldText(query).trim();
  const words = wanted.split(/\s+/);
  const ranks: T[][] = [[], [], [], []];
  for (const one of all) {
    const title = foldText(one.title);
    const text = `${title} ${foldText(keywordsOf(one).join(' '))}`;
    if (!words.every((word) => text.includes(word))) continue;
    ranks[title === wanted ? 0 : title.startsWith(wanted) ? 1 : title.includes(wanted) ? 2 : 3]?.push(one);
  }
  return ranks.flat();
}
