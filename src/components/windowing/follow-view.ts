import { flushSync } from 'react-dom';
import type { RowOffsets } from './row-offsets.js';
import { indexOfRow, renderedRows } from './use-active-row.js';

const OVERSCAN = 6;
const SHORTEST_ROW = 20;

export interface RowRange {
  first: number;
  last: number;
}

export interface RowLayout {
  offsets: RowOffsets;
  /** The height of the table's head, which covers the top of the view. */
  head: number;
  /** The height of all that is above the table's body in the scroller. */
  above: number;
}

export const span = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, step) => from + step);

/** Measures the rows of a table as they come and change, keeps those in view still, and reports which to render. */
export function followView(
  frame: HTMLElement,
  table: HTMLTableElement,
  layout: RowLayout,
  onRange: (range: RowRange) => void,
) {
  const view = frame.ownerDocument.defaultView as typeof window;
  const body = table.tBodies[0] as HTMLElement;
  let range: RowRange | undefined;
  /**
   * The body's margin, which takes up what the rows above the view gain or lose. Setting `scrollTop` for that would stop
   * a fling or a smooth scroll.
   */
  let slack = 0;
  /** The place that the view is held at while the rows round it are measured. */
  let goal: { find: () => number; reached: number } | undefined;
  const watched = new Map<HTMLElement, number>();

  function setSlack(pixels: number) {
    slack = pixels;
    body.style.marginTop = pixels ? `${pixels}px` : '';
  }

  /** Trades the slack for scrolling, which moves nothing on screen. */
  function settle() {
    if (!slack) return;
    const { scrollTop } = frame;
    const settled = scrollTop && scrollTop - slack;
    setSlack(0);
    frame.scrollTo({ top: settled, behavior: 'instant' });
  }

  function findInView(): RowRange {
    const { offsets, above } = layout;
    const top = frame.scrollTop - above - slack;
    return { first: offsets.indexAt(top), last: offsets.indexAt(top + frame.clientHeight) };
  }

  function report() {
    const { clientHeight, scrollTop } = frame;
    // A hidden table keeps its rows, and what was typed in them.
    if (!clientHeight) return;
    // Near the top, slack would show as a gap or hide the first rows.
    if (scrollTop - layout.above - Math.max(slack, 0) < clientHeight) settle();
    const inView = findInView();
    const first = inView.first - OVERSCAN;
    const last = Math.min(inView.last, inView.first + Math.ceil(clientHeight / SHORTEST_ROW)) + OVERSCAN;
    if (first === range?.first && last === range.last) return;
    range = { first, last };
    onRange(range);
  }

  function seekGoal() {
    if (!goal) return;
    const top = goal.find();
    if (top !== frame.scrollTop) frame.scrollTo({ top, behavior: 'instant' });
    goal.reached = frame.scrollTop;
  }

  function hold(find: () => number) {
    const held = { find, reached: 0 };
    goal = held;
    seekGoal();
    // The new rows have been rendered and measured by the end of the next frame.
    view.requestAnimationFrame(() => view.requestAnimationFrame(() => goal === held && (goal = undefined)));
  }

  function measure(rows: HTMLElement[]) {
    const { offsets } = layout;
    const { first, last } = findInView();
    // The row that stays still is one that the reader may have seen. The first rows of all are in place already.
    const still = range ? (span(first, last).find(offsets.isMeasured) ?? first) : 0;
    let gained = 0;
    for (const row of rows) {
      const index = indexOfRow(row);
      // `offsetHeight` is rounded, and a rectangle is scaled by a transform. A hidden row has no height to note.
      const height = row.offsetHeight && parseFloat(view.getComputedStyle(row).height);
      const growth = height && offsets.measure(index, height);
      if (index < still) gained += growth;
    }
    if (gained) setSlack(slack - gained);
    seekGoal();
    report();
  }

  const rowResizes = new view.ResizeObserver((entries) =>
    measure(entries.map(({ target }) => target as HTMLElement)),
  );
  const frameResizes = new view.ResizeObserver(report);
  frameResizes.observe(frame);

  function onScroll() {
    const { scrollTop, scrollHeight, clientHeight } = frame;
    if (scrollTop !== goal?.reached) goal = undefined;
    const hasJumpedToEnd =
      range && range.last < layout.offsets.count - 1 && scrollTop + clientHeight >= scrollHeight - 1;
    if (hasJumpedToEnd) hold(() => frame.scrollHeight);
    flushSync(report);
  }
  frame.addEventListener('scroll', onScroll, { passive: true });

  return {
    /** Call it after each render. It reads nothing from the page unless the rows or the layout have changed. */
    update(next: RowLayout) {
      const old = layout;
      layout = next;
      if (next.offsets !== old.offsets) {
        goal = undefined;
        // The room for an unseen row depends on how many there are.
        const kept = Math.max(Math.min(range?.first ?? 0, next.offsets.count, old.offsets.count), 0);
        setSlack(slack + old.offsets.startOf(kept) - next.offsets.startOf(kept));
        settle();
      }
      for (const [row, index] of watched) {
        if (row.parentNode === body && indexOfRow(row) === index) continue;
        watched.delete(row);
        rowResizes.unobserve(row);
      }
      const fresh = renderedRows(table).filter((row) => !watched.has(row));
      for (const row of fresh) {
        watched.set(row, indexOfRow(row));
        rowResizes.observe(row);
      }
      if (fresh.length > 0) measure(fresh);
      else if (next !== old) report();
    },
    /** Scrolls as little as it takes to show a row. */
    reveal(index: number) {
      settle();
      hold(() => {
        const { offsets, head, above } = layout;
        const edgeOf = (at: number) => above + slack + offsets.startOf(Math.min(at, offsets.count));
        return Math.min(
          edgeOf(index) - head,
          Math.max(edgeOf(index + 1) - frame.clientHeight, frame.scrollTop),
        );
      });
      report();
    },
    stop() {
      frame.removeEventListener('scroll', onScroll);
      rowResizes.disconnect();
      frameResizes.disconnect();
      settle();
    },
  };
}
