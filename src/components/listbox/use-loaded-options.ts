'use client';
import { useEffect, useState } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { withoutRepeats } from './arrange.js';
import type { ListOption } from './options.js';

/** Finds the options for a query. The signal aborts once the answer is no longer wanted. */
export type LoadOptions<T> = (query: string, context: { signal: AbortSignal }) => Promise<readonly T[]>;

const PAUSE_MS = 150;

/** Asks `load` for options when typing pauses. The last answer stands until the answer to the latest query comes. */
export function useLoadedOptions<T extends ListOption>(
  load: LoadOptions<T> | undefined,
  query: string,
  isOpen: boolean,
) {
  const latest = useLatest(load);
  const [reply, setReply] = useState<{ query: string; options?: readonly T[] }>();
  const isWanted = Boolean(load) && isOpen;
  if (reply && !isWanted) setReply(undefined);
  const isLoading = isWanted && reply?.query !== query;

  useEffect(() => {
    if (!isLoading) return;
    const request = new AbortController();
    const { signal } = request;
    let isSettled = false;
    const timer = setTimeout(async () => {
      let options;
      try {
        options = await latest.current?.(query, { signal });
      } catch {
        // A reply with no options is shown as a failure.
      }
      if (signal.aborted) return;
      isSettled = true;
      if (options !== undefined && !Array.isArray(options)) {
        console.error('Quoin: loadOptions gave something other than an array, so no options can be shown.');
        options = undefined;
      }
      setReply({ query, options: options && withoutRepeats(options) });
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      if (!isSettled) request.abort();
    };
  }, [isLoading, query, latest]);

  return {
    options: reply?.options,
    isLoading,
    hasFailed: isWanted && !isLoading && !reply?.options,
    retry: () => setReply(undefined),
  };
}
