'use client';
import { useEffect, useState } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { speak } from '../../index.js';
import type { MediaHost, MediaItem } from '../../storage/index.js';
import { describeCause } from '../describe-cause.js';
import { describeBadAddress } from './bad-address.js';
import { isOfTypes } from './file-type.js';
import type { MediaTypes } from './media-types.js';

const TYPING_PAUSE_MS = 200;

interface Query {
  search: string;
  page: number;
}

interface Answer {
  query?: Query;
  items: MediaItem[];
  hasMore: boolean;
  error?: string;
}

/** The pages of a host's library that have been asked for. An answer to an earlier question is ignored. */
export function useLibrary(host: MediaHost | undefined, types: MediaTypes) {
  const [query, setQuery] = useState<Query>({ search: '', page: 1 });
  const [answer, setAnswer] = useState<Answer>({ items: [], hasMore: false });
  // A host may be written inline, and so be a new object at each render.
  const latest = useLatest({ host, types, items: answer.items });

  useEffect(() => {
    let isCurrent = true;
    async function ask() {
      const { host, types, items: shown } = latest.current;
      const earlier = query.page > 1 ? shown : [];
      try {
        const found = await host?.list?.({ types, search: query.search.trim(), page: query.page });
        if (!isCurrent || !found) return;
        const usable = found.items.filter(
          ({ url, mimeType }) => !describeBadAddress(url) && (!mimeType || isOfTypes(mimeType, types)),
        );
        const items = [...new Map([...earlier, ...usable].map((item) => [item.url, item])).values()];
        setAnswer({ query, items, hasMore: found.hasMore });
        // translators: %d is a number.
        speak(sprintf(_n('%d file shown.', '%d files shown.', items.length, 'quoin'), items.length));
      } catch (cause) {
        // translators: %s is a sentence that gives the reason.
        const error = sprintf(__('The library could not be loaded. %s', 'quoin'), describeCause(cause));
        if (isCurrent) setAnswer({ query, items: earlier, hasMore: false, error });
      }
    }
    const timer = setTimeout(ask, query.search && query.page === 1 ? TYPING_PAUSE_MS : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [query, latest]);

  return {
    ...answer,
    search: query.search,
    isLoading: answer.query !== query,
    setSearch: (search: string) => setQuery({ search, page: 1 }),
    showMore: () => setQuery({ ...query, page: query.page + 1 }),
    retry: () => setQuery({ ...query }),
  };
}
