'use client';
import {
  useCallback,
  useMemo,
  useRef,
  useState,
  type FocusEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useLatest } from '../../a11y/use-latest.js';
import { followView, span } from './follow-view.js';
import { createRowOffsets } from './row-offsets.js';
import { findRow, meanRowHeight } from './use-active-row.js';

/** Up to this many rows are all rendered, so that the browser's find and print reach them. */
const WHOLE = 100;
/** The rows that are rendered before there is a layout: on a server, in jsdom, or while hidden. */
const FIRST_ROWS = 30;
const USUAL_ROW = 44;

interface RowWindowOptions {
  /** The element round the table that scrolls. */
  scroller: RefObject<HTMLElement | null>;
  /** Each of its rows has a `data-index`, and is sized by its border box. */
  table: RefObject<HTMLTableElement | null>;
  count: number;
  /** Rows to render wherever the table is scrolled to, such as the one with focus. */
  pinned: readonly number[];
}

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
  const [measured] = useState(() => new Map<number, number>());
  const offsets = useMemo(() => createRowOffsets(count, row, measured), [count, row, measured]);
  const layout = useMemo(() => ({ ...heights, offsets }), [heights, offsets]);
  const latestLayout = useLatest(layout);

  // A short table that grows long starts with the rows that it had.
  const lastOfWhole = Math.max(isWindowed ? 0 : count, FIRST_ROWS) - 1;
  const [range, setRange] = useState({ first: 0, last: lastOfWhole });
  if (!isWindowed && (range.first !== 0 || range.last !== lastOfWhole))
    setRange({ first: 0, last: lastOfWhole });

  const follower = useRef<ReturnType<typeof followView>>(undefined);
  useClientLayoutEffect(() => {
    const [frame, element] = [scroller.current, table.current];
    if (!enabled || !frame || !element) return;
    follower.current = followView(frame, element, latestLayout.current, setRange);
    return () => {
      follower.current?.stop();
      follower.current = undefined;
    };
  }, [enabled, scroller, table, latestLayout]);
  // React removes a spacer before it stretches another. Safari lays the page out in between, and scrolls up to fit.
  const spacing = useRef<{ gaps: number; scrollTop?: number }>({ gaps: 0 }).current;
  useClientLayoutEffect(() => {
    const { scrollTop } = spacing;
    spacing.scrollTop = undefined;
    if (scrollTop && scroller.current && scroller.current.scrollTop < scrollTop)
      scroller.current.scrollTop = scrollTop;
    if (!isWindowed) measured.clear();
    follower.current?.update(layout);
  });

  /** The table's body, given a keyed `<tr>` for an index. */
  function renderRows(renderRow: (index: number) => ReactNode): ReactNode[] {
    if (!isWindowed) return span(0, count - 1).map(renderRow);
    const indexes = [...new Set([...span(range.first, range.last), ...pinned])]
      .filter((index) => index >= 0 && index < count)
      .sort((a, b) => a - b);
    let [next, gaps] = [0, 0];
    const heightUpTo = (index: number) => offsets.startOf(index) - offsets.startOf(next);
    const nodes = indexes.flatMap((index) => {
      const gap = index > next && spacer(`gap ${gaps++}`, heightUpTo(index));
      next = index + 1;
      return gap ? [gap, renderRow(index)] : [renderRow(index)];
    });
    if (gaps < spacing.gaps) spacing.scrollTop = scroller.current?.scrollTop;
    spacing.gaps = gaps;
    return [...nodes, spacer('gap', heightUpTo(count))];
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
        if (enabled) return follower.current?.reveal(index);
        const [frame, inner] = [scroller.current, findRow(table.current, index)?.getBoundingClientRect()];
        if (!frame || !inner) return;
        const top = frame.getBoundingClientRect().top + frame.clientTop;
        const head = table.current?.tHead?.offsetHeight ?? 0;
        frame.scrollTop += Math.min(
          inner.top - top - head,
          Math.max(inner.bottom - top - frame.clientHeight, 0),
        );
      },
      [enabled, scroller, table],
    ),
  };
}
