'use client';
import { useMemo, useState } from 'react';
import { withoutRepeats } from './arrange.js';
import { createSearch, leadingNamesakes, type ListOption } from './options.js';

interface Owner {
  /** Whether the owner hears each query, and so may answer it with other options. */
  tellsOwner: boolean;
  isLoading?: boolean;
}

const areSame = (some: readonly ListOption[], others: readonly ListOption[]) =>
  some === others ||
  (some.length === others.length && some.every(({ value }, at) => value === others[at]?.value));

/**
 * The options for a query. They are searched here until the owner first answers a query with options of its own, since
 * its search may know what a label does not say: that Bob is Robert. `isStale` marks what may answer an earlier query.
 */
export function useFoundOptions<T extends ListOption>(
  given: readonly T[],
  query: string,
  { tellsOwner, isLoading }: Owner,
) {
  const options = useMemo(() => withoutRepeats(given), [given]);
  const [last, setLast] = useState({ query, options, isAnswered: false, ownerSearches: false });
  const isAnswer = tellsOwner && query !== '' && (isLoading === true || !areSame(last.options, options));
  const isAnswered = isAnswer || (last.isAnswered && last.query === query);
  const ownerSearches = isAnswer || (tellsOwner && last.ownerSearches);
  if (
    last.query !== query ||
    last.isAnswered !== isAnswered ||
    (tellsOwner && !areSame(last.options, options))
  )
    setLast({ query, options, isAnswered, ownerSearches });

  const search = useMemo(() => createSearch(options), [options]);
  const matches = useMemo(() => search(query), [search, query]);
  return {
    found: ownerSearches ? options : matches,
    /** Those of them whose whole label may be the query. */
    namesakes: useMemo(() => leadingNamesakes(matches, query), [matches, query]),
    isStale: ownerSearches && !isAnswered && matches[0] !== options[0],
  };
}
