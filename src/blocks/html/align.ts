/** An index in the first list, and one in the second. */
type IndexPair = [number, number];

/** Past this many pairs, items are paired by position, which keeps a very long list linear. */
export const MAX_PAIRS = 40_000;

interface Stretch {
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/** How alike two items are. Zero means that they cannot be the same one. */
type Score = (aIndex: number, bIndex: number) => number;

/** The keys that each side has exactly once, in the first side's order. */
function pairUnique(as: readonly string[], bs: readonly string[], stretch: Stretch): IndexPair[] {
  const indexOnce = (keys: readonly string[], start: number, end: number) => {
    const indexes = new Map<string, number>();
    keys.slice(start, end).forEach((key, offset) => indexes.set(key, indexes.has(key) ? -1 : start + offset));
    return indexes;
  };
  const inB = indexOnce(bs, stretch.bStart, stretch.bEnd);
  return [...indexOnce(as, stretch.aStart, stretch.aEnd)]
    .map(([key, a]): IndexPair => [a, inB.get(key) ?? -1])
    .filter(([a, b]) => a >= 0 && b >= 0);
}

/** The most pairs that are in order on the second side too. */
function longestRising(pairs: IndexPair[]): IndexPair[] {
  type Link = { pair: IndexPair; previous?: Link };
  const ends: Link[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as Link).pair[1] < pair[1]) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair, previous: ends[low - 1] };
  }
  const rising: IndexPair[] = [];
  for (let link = ends.at(-1); link; link = link.previous) rising.push(link.pair);
  return rising.reverse();
}

/** The pairs, in order on both sides, that are most alike in sum. */
function pairByScore({ aStart, aEnd, bStart, bEnd }: Stretch, score: Score): IndexPair[] {
  const [rows, columns] = [aEnd - aStart, bEnd - bStart];
  if (!rows || !columns) return [];
  if (rows * columns > MAX_PAIRS) {
    const byPosition = (_: unknown, offset: number): IndexPair => [aStart + offset, bStart + offset];
    return Array.from({ length: Math.min(rows, columns) }, byPosition).filter((pair) => score(...pair) > 0);
  }
  const totals = new Float64Array((rows + 1) * (columns + 1));
  const best = (i: number, j: number) => totals[i * (columns + 1) + j] ?? 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const paired = best(i, j) + score(aStart + i, bStart + j);
      totals[(i + 1) * (columns + 1) + j + 1] = Math.max(best(i, j + 1), best(i + 1, j), paired);
    }
  }
  const pairs: IndexPair[] = [];
  for (let i = rows, j = columns; i > 0 && j > 0;) {
    if (best(i, j) === best(i, j - 1)) j--;
    else if (best(i, j) === best(i - 1, j)) i--;
    else pairs.push([aStart + --i, bStart + --j]);
  }
  return pairs;
}

/** Pairs the equal keys at both ends of a stretch, and gives what lies between. */
function trim(as: readonly string[], bs: readonly string[], stretch: Stretch, pairs: IndexPair[]): Stretch {
  let { aStart, aEnd, bStart, bEnd } = stretch;
  while (aStart < aEnd && bStart < bEnd && as[aStart] === bs[bStart]) pairs.push([aStart++, bStart++]);
  while (aStart < aEnd && bStart < bEnd && as[aEnd - 1] === bs[bEnd - 1]) pairs.push([--aEnd, --bEnd]);
  return { aStart, aEnd, bStart, bEnd };
}

/**
 * Finds which items of two lists are the same item. Keys that each list has once are fixed points, as in a patience
 * diff, and `score` settles the stretches between them. Those that are out of order are given as `moved`.
 */
export function align(
  as: readonly string[],
  bs: readonly string[],
  score: Score,
): { inOrder: IndexPair[]; moved: IndexPair[] } {
  const inOrder: IndexPair[] = [];
  const middle = trim(as, bs, { aStart: 0, aEnd: as.length, bStart: 0, bEnd: bs.length }, inOrder);
  const unique = pairUnique(as, bs, middle);
  const fixed = new Set(longestRising(unique));
  const moved = unique.filter((pair) => !fixed.has(pair));
  const [aMoved, bMoved] = [new Set(moved.map(([a]) => a)), new Set(moved.map(([, b]) => b))];
  const scoreRest: Score = (a, b) => (aMoved.has(a) || bMoved.has(b) ? 0 : score(a, b));

  let { aStart, bStart } = middle;
  for (const [aEnd, bEnd] of [...fixed, [middle.aEnd, middle.bEnd] as IndexPair]) {
    const rest = trim(as, bs, { aStart, aEnd, bStart, bEnd }, inOrder);
    for (const pair of pairByScore(rest, scoreRest)) inOrder.push(pair);
    [aStart, bStart] = [aEnd + 1, bEnd + 1];
  }
  return { inOrder: [...inOrder, ...fixed], moved };
}
