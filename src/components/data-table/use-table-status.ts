'use client';
import { useEffect, useRef, type RefObject } from 'react';
import { speak } from '../../a11y/speak.js';
import { useLatest } from '../../a11y/use-latest.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useChange } from '../use-change.js';
import type { DataTableSort } from './columns.js';

/** Says what a sighted user sees happen: a new order, loading, and what came of it. */
export function useAnnouncements(
  sort: DataTableSort | null,
  header: string | undefined,
  isLoading: boolean,
  count: number,
) {
  const { __, _n } = useI18n();
  useChange(`${sort?.key} ${sort?.direction}`, () => {
    if (!header) return;
    // translators: %s is the heading of a column.
    if (sort?.direction === 'ascending') speak(sprintf(__('Sorted by %s, ascending', 'quoin'), header));
    // translators: %s is the heading of a column.
    else speak(sprintf(__('Sorted by %s, descending', 'quoin'), header));
  });
  useChange(isLoading ? 'loading' : count > 0, () => {
    if (isLoading) speak(__('Loading…', 'quoin'));
    // translators: %d is a number of rows in a table.
    else speak(count ? sprintf(_n('%d row', '%d rows', count, 'quoin'), count) : __('No results', 'quoin'));
  });
}

/** Calls `onLoadMore` when the end is within a screen of view, once for each `batch` of rows or return to the end. */
export function useLoadMore(
  scroller: RefObject<HTMLElement | null>,
  batch: string,
  isLoading: boolean,
  onLoadMore: (() => void) | undefined,
): void {
  const latest = useLatest(onLoadMore);
  const asked = useRef<string>(undefined);
  const isWanted = Boolean(onLoadMore) && !isLoading;
  useEffect(() => {
    const element = scroller.current;
    if (!element || !isWanted) return;
    const check = () => {
      const { scrollHeight, scrollTop, clientHeight } = element;
      // So a request that failed is tried again when the user comes back, and not in a loop.
      if (scrollHeight - scrollTop >= 2 * clientHeight) asked.current = undefined;
      else if (asked.current !== batch) {
        asked.current = batch;
        latest.current?.();
      }
    };
    check();
    const Observer = element.ownerDocument.defaultView?.ResizeObserver;
    const resizes = Observer && new Observer(check);
    resizes?.observe(element);
    element.addEventListener('scroll', check, { passive: true });
    return () => {
      resizes?.disconnect();
      element.removeEventListener('scroll', check);
    };
  }, [scroller, batch, isWanted, latest]);
}
