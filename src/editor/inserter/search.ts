import { createSearch } from '../../components/listbox/options.js';

/** Those that a query finds, the best first, as in the `/` menu and the palette. */
export function search<T extends { title: string }>(
  all: readonly T[],
  query: string,
  keywordsOf: (one: T) => readonly string[],
): T[] {
  const options = all.map((one) => ({ one, value: '', label: one.title, keywords: keywordsOf(one) }));
  return createSearch(options)(query).map(({ one }) => one);
}
