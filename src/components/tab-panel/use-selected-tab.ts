'use client';
import { useEffect, useRef, useState } from 'react';
import { useLatest } from '../../a11y/use-latest.js';

interface Options {
  selectedTabName?: string;
  initialTabName?: string;
  onSelect?: (tabName: string) => void;
}

/** The tab that shows, and how to choose another. It changes unasked only if it can no longer show, and says so. */
export function useSelectedTab<Tab extends { name: string; disabled?: boolean }>(
  tabs: readonly Tab[],
  { selectedTabName, initialTabName, onSelect }: Options,
): [Tab | undefined, (tab: Tab | undefined) => void] {
  const [own, setOwn] = useState(initialTabName);
  const wanted = selectedTabName ?? own;
  /** What the owner last heard or said, and what showed then. */
  const known = useRef<{ wanted?: string; shown?: string }>({});
  const find = (name: string | undefined) => tabs.find((tab) => tab.name === name && !tab.disabled);
  const standIn = known.current.wanted === wanted ? find(known.current.shown) : undefined;
  const selected = find(wanted) ?? standIn ?? tabs.find((tab) => !tab.disabled);
  const name = selected?.name;
  // An initial tab that is not in the list yet, such as one that is being fetched, shows when it comes.
  const isAwaited = !tabs.some((tab) => tab.name === own) && own === initialTabName;

  const report = useLatest(() => {
    const before = known.current;
    if (name === undefined || (before.wanted === wanted && before.shown === name)) return;
    known.current = { wanted, shown: name };
    const isAsked = before.wanted !== wanted || before.shown === undefined;
    // Showing what was asked for is no news, nor is the first tab when none was.
    const isNews = isAsked ? wanted !== undefined && wanted !== name : name !== selectedTabName;
    if (wanted !== name && (!isAwaited || before.shown === wanted)) setOwn(name);
    if (isNews) onSelect?.(name);
  });
  useEffect(() => report.current(), [report, wanted, name]);

  return [
    selected,
    (tab) => {
      if (!tab || tab.disabled) return;
      setOwn(tab.name);
      if (tab !== selected) onSelect?.(tab.name);
    },
  ];
}
