'use client';
import { observeElementRect, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useState, type FocusEvent, type ReactNode, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { findRow, meanRowHeight, renderedRows } from './use-active-row.js';

/** Up to this many rows are all rendered, so that the browser's find and print reach them. */
const WHOLE = 100;
/** The rows that are rendered before there is a layout: on a server, in jsdom, or while hidden. */
const FIRST_ROWS = 30;
const OVERSCAN = 6;
const USUAL_ROW = 44;
const SHORTEST_ROW = 20;
/** Firefox lays out 17.9 million pixels, and Chromium 33.5 million divided by the screen's density and the zoom. */
const TALLEST = 6_000_000;

interface RowWindowOptions {
  /** The element round the table that scrolls. */
  scroller: RefObject<HTMLElement | null>;
  /** Each of its rows has a `data-index`. */
  table: RefObject<HTMLTableElement | null>;
  count: number;
  /** Rows to render wherever the table is scrolled to, such as the one with focus. */
  pinned: readonly number[];
}

const span = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, step) => from + step);

/** The heights of the table's head, of all that is above its body, and of a typical row, once it has been laid out. */
function useHeights({ scroller, table, count }: RowWindowOptions, isWindowed: boolean) {
  const [heights, setHeights] = useState({ head: 0, above: 0, row: 0 });
  const hasRows = count > 0;
  useClientLayoutEffect(() => {
    const [frame, element] = [scroller.current, table.current];
    const Observer = element?.ownerDocument.defaultView?.ResizeObserver;
    if (!frame || !element || !Observer || !hasRows) return;
    const measure = () => {
      const row = Math.round(meanRowHeight(element));
      const head = element.tHead?.offsetHeight ?? 0;
      const top = element.getBoundingClientRect().top - frame.getBoundingClientRect().top;
      const above = head + Math.max(Math.round(top + frame.scrollTop - frame.clientTop), 0);
      // A new estimate would move every row, so the first one stands.
      if (row)
        setHeights((old) => (old.row && old.head === head ? old : { head, above, row: old.row || row }));
    };
    if (isWindowed) measure();
    const resizes = new Observer(measure);
    resizes.observe(element.tHead ?? frame);
    return () => resizes.disconnect();
  }, [scroller, table, hasRows, isWindowed]);
  return heights;
}

const scrollerProps = {
  // Firefox makes a tab stop of anything that scrolls.
  tabIndex: -1,
  /** A press on the scrollbar leaves focus on its row. */
  onFocus({ target, currentTarget, relatedTarget }: FocusEvent<HTMLElement>) {
    if (target === currentTarget && currentTarget.contains(relatedTarget))
      (relatedTarget as HTMLElement).focus({ preventScroll: true });
  },
};

const spacer = (key: string, height: number) =>
  height > 0 && (
    <tr key={key} aria-hidden className="quoin-row-spacer" style={{ height, visibility: 'hidden' }} />
  );

/** Renders only the rows of a table that are in view, with spacers in place of the rest. Rows may be of any height. */
export function useRowWindow(options: RowWindowOptions) {
  const { scroller, table, count, pinned } = options;
  const isWindowed = count > WHOLE;
  const heights = useHeights(options, isWindowed);
  const enabled = isWindowed && heights.row > 0;
  const row = heights.row || USUAL_ROW;
  // In a table that would be too tall, a row takes less room until it is first rendered, just outside the view. So the
  // scrollbar spans every row, and the wheel still moves them pixel for pixel.
  const unseen = Math.min(row, TALLEST / count);
  const withPinned = (indexes: number[]) =>
    [...new Set([...indexes, ...pinned])].filter((at) => at >= 0 && at < count).sort((a, b) => a - b);

  const virtualizer = useVirtualizer<HTMLElement, HTMLElement>({
    enabled,
    count: enabled ? count : 0,
    getScrollElement: () => scroller.current,
    initialOffset: () => scroller.current?.scrollTop ?? 0,
    initialRect: { width: 0, height: FIRST_ROWS * SHORTEST_ROW },
    // A hidden table keeps its rows, and what was typed in them.
    observeElementRect: (instance, report) =>
      observeElementRect(instance, (rect) => rect.height > 0 && report(rect)),
    scrollMargin: heights.above,
    scrollPaddingStart: heights.head,
    estimateSize: (index) => (index < WHOLE || index >= count - WHOLE ? row : unseen),
    measureElement: (element, entry, { itemSizeCache }) =>
      (entry?.borderBoxSize[0]?.blockSize ?? element.offsetHeight) ||
      (itemSizeCache.get(Number(element.dataset.index)) ?? row),
    rangeExtractor({ startIndex, endIndex }: Range): number[] {
      const most = Math.ceil((virtualizer.scrollRect?.height ?? 0) / SHORTEST_ROW) || FIRST_ROWS;
      return withPinned(span(startIndex - OVERSCAN, Math.min(endIndex, startIndex + most) + OVERSCAN));
    },
  });

  const [measured] = useState(() => new WeakMap<Element, string | undefined>());
  useClientLayoutEffect(() => {
    if (!enabled) return;
    virtualizer.measureElement(null);
    for (const element of renderedRows(table.current)) {
      const { index } = element.dataset;
      if (measured.get(element) === index && virtualizer.elementsCache.get(Number(index)) === element)
        continue;
      measured.set(element, index);
      virtualizer.measureElement(element);
    }
  });

  /** The table's body, given a keyed `<tr>` for an index. */
  function renderRows(renderRow: (index: number) => ReactNode): ReactNode[] {
    if (!isWindowed) return span(0, count - 1).map(renderRow);
    const items = enabled
      ? virtualizer.getVirtualItems()
      : withPinned(span(0, FIRST_ROWS - 1)).map((index) => {
          const start = heights.above + index * unseen;
          return { index, start, end: start + unseen };
        });
    const total = enabled ? virtualizer.getTotalSize() : count * unseen;
    let [last, edge, gaps] = [-1, heights.above, 0];
    const nodes = items.flatMap(({ index, start, end }) => {
      const gap = index > last + 1 && spacer(`gap ${gaps++}`, start - edge);
      [last, edge] = [index, end];
      return gap ? [gap, renderRow(index)] : [renderRow(index)];
    });
    return [...nodes, last < count - 1 && spacer('gap', heights.above + total - edge)];
  }

  return {
    isWindowed,
    headHeight: heights.head,
    renderRows,
    scrollerProps,
    /** Scrolls to a row, and holds it in view while those round it are measured. It moves nothing but the scroller. */
    reveal: useCallback(
      (index: number) => {
        if (index < 0) return;
        if (enabled) return virtualizer.scrollToIndex(index);
        const [frame, inner] = [scroller.current, findRow(table.current, index)?.getBoundingClientRect()];
        if (!frame || !inner) return;
        const top = frame.getBoundingClientRect().top + frame.clientTop;
        const head = table.current?.tHead?.offsetHeight ?? 0;
        frame.scrollTop += Math.min(
          inner.top - top - head,
          Math.max(inner.bottom - top - frame.clientHeight, 0),
        );
      },
      [enabled, virtualizer, scroller, table],
    ),
  };
}
