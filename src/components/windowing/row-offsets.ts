/** Firefox lays out 17.9 million pixels, and Chromium 33.5 million divided by the screen's density and the zoom. */
const TALLEST = 6_000_000;
/** The rows at either end that always get their full height, so that scrolling comes to an end where it seems to. */
const END_ROWS = 100;

/**
 * Where each of `count` rows starts. A row is as tall as `measured` says, or else `usual`. Nothing is kept for a row that
 * has not been measured, and nothing goes through all the rows.
 */
export function createRowOffsets(count: number, usual: number, measured: Map<number, number>) {
  // In a table that would be too tall, a row takes less room until it is first rendered, just outside the view. So the
  // scrollbar spans every row, and the wheel still moves them pixel for pixel.
  const squeeze = Math.max(usual - TALLEST / count, 0);
  const estimateStart = (index: number) =>
    index * usual - squeeze * Math.max(Math.min(index, count - END_ROWS) - END_ROWS, 0);
  const estimate = (index: number) => estimateStart(index + 1) - estimateStart(index);

  /** A Fenwick tree of how much taller the measured rows are than their estimates. */
  const errors = new Map<number, number>();
  function addError(index: number, error: number) {
    for (let node = index + 1; error && node <= count; node += node & -node)
      errors.set(node, (errors.get(node) ?? 0) + error);
  }
  for (const [index, height] of measured) addError(index, height - estimate(index));

  /** For `count`, it is the height of all the rows. */
  function startOf(index: number) {
    let start = estimateStart(index);
    for (let node = index; node > 0; node -= node & -node) start += errors.get(node) ?? 0;
    return start;
  }

  return {
    count,
    startOf,
    isMeasured: (index: number) => measured.has(index),
    /** The row at an offset, or the nearest. */
    indexAt(offset: number) {
      let [low, high] = [0, count - 1];
      while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (startOf(middle) <= offset) low = middle;
        else high = middle - 1;
      }
      return low;
    },
    /** Notes a row's height, and gives how much it has grown. */
    measure(index: number, height: number) {
      const growth = height - (measured.get(index) ?? estimate(index));
      measured.set(index, height);
      addError(index, growth);
      return growth;
    },
  };
}

export type RowOffsets = ReturnType<typeof createRowOffsets>;
