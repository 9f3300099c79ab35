'use client';
import { useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import type { Suggestion } from '../../index.js';
import { reportFault, type Completer } from './completer.js';

const PAUSE_MS = 200;

interface Reply {
  query?: string;
  suggestions: readonly (Suggestion & { option: unknown })[];
  hasFailed?: boolean;
}

function toSuggestions(completer: Completer, options: readonly unknown[]): Reply['suggestions'] {
  if (!Array.isArray(options)) throw new Error('Its options must be an array.');
  const seen = new Map<string, number>();
  return options.map((option: unknown) => {
    const label = completer.getOptionLabel(option);
    if (typeof label !== 'string') throw new Error('getOptionLabel must give a string.');
    const twin = seen.get(label) ?? 0;
    seen.set(label, twin + 1);
    return {
      option,
      label,
      // Not its index, so that the highlight stays on its option when a reply reorders them.
      value: `${twin} ${label.replace(/\s/g, ' ')}`,
      keywords: [...(completer.getOptionKeywords?.(option) ?? [])],
      icon: completer.getOptionIcon?.(option),
      disabled: completer.isOptionDisabled?.(option),
    };
  });
}

/** A completer's options for a query, asked for again if `version` changes. The last reply stands until the next. */
export function useOptions(completer: Completer, query: string, version?: unknown): Reply {
  const [reply, setReply] = useState<Reply>({ suggestions: [] });
  const latest = useLatest(completer);

  useClientLayoutEffect(() => {
    const source = latest.current;
    const request = new AbortController();
    const { signal } = request;
    async function load() {
      try {
        const given =
          typeof source.options === 'function' ? source.options(query, { signal }) : source.options;
        // An array is shown in the same frame as the letter that asked for it.
        const options = given && 'then' in given ? await given : given;
        if (!signal.aborted) setReply({ query, suggestions: toSuggestions(source, options) });
      } catch (error) {
        if (signal.aborted) return;
        reportFault(source, error);
        setReply({ query, suggestions: [], hasFailed: true });
      }
    }
    const timer = source.isDebounced ? setTimeout(load, PAUSE_MS) : void load();
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [latest, query, version]);

  return reply;
}
