import { isSameList } from './same-list.js';

/** Neighbours in a long list that are laid out as one piece. */
interface Run {
  readonly key: number;
  readonly ids: readonly string[];
}

/** A list as it is drawn: blocks by their ids, and runs of them. */
export type Arrangement = readonly (string | Run)[];

const RUN_LENGTH = 50;
/** More blocks than this, when they arrive together, are put in runs. */
const MANY = 2 * RUN_LENGTH;

/** The positions of the longest series of ranks that never falls. */
function findRising(ranks: readonly (number | undefined)[]): Set<number> {
  const ends: { at: number; rank: number; before?: (typeof ends)[number] }[] = [];
  ranks.forEach((rank, at) => {
    if (rank === undefined) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.rank ?? 0) <= rank) low = middle + 1;
      else high = middle;
    }
    ends[low] = { at, rank, before: ends[low - 1] };
  });
  const rising = new Set<number>();
  for (let end = ends.at(-1); end; end = end.before) rising.add(end.at);
  return rising;
}

/**
 * Arranges a list. A block that changed runs would be mounted again, so each stays in the one that it has, unless it
 * is itself moved out. Where two have changed places, it is one of the `selected` that has moved. A run that has
 * grown long is arranged in its turn.
 */
export function arrange(
  previous: Arrangement,
  order: readonly string[],
  selected: readonly string[],
): Arrangement {
  if (order.length <= MANY && previous.every((item) => typeof item === 'string')) return order;

  const rankOf = new Map<string, number>();
  let lastKey = 0;
  previous.forEach((item, rank) => {
    if (typeof item === 'string') return rankOf.set(item, rank);
    for (const id of item.ids) rankOf.set(id, rank);
    lastKey = Math.max(lastKey, item.key);
  });
  const ranks = order.map((id) => rankOf.get(id));
  const suspects = new Set(selected);
  const staying = findRising(ranks.map((rank, at) => (suspects.has(order[at] ?? '') ? undefined : rank)));

  const items: (string | { key: number; ids: string[]; old?: Run })[] = [];
  const placed = new Set<number>();
  function put(id: string, rank: number) {
    placed.add(rank);
    const old = previous[rank];
    const last = items.at(-1);
    if (typeof old !== 'object') items.push(id);
    else if (typeof last === 'object' && last.old === old) last.ids.push(id);
    else items.push({ key: old.key, ids: [id], old });
  }

  const lastRun = () => items.slice(-1).find((item) => typeof item === 'object');
  /** Whether the run being filled is the one that had this rank. */
  const isFilling = (rank: number) => previous[rank] !== undefined && lastRun()?.old === previous[rank];

  /** Places blocks that have no run to go back to, before the item of rank `next`. */
  function putNew(ids: string[], next: number) {
    const last = lastRun();
    if (last && (isFilling(next) || ids.length <= MANY)) last.ids = last.ids.concat(ids);
    else if (ids.length <= MANY) items.push(...ids);
    else
      for (let from = 0; from < ids.length; from += RUN_LENGTH)
        items.push({ key: ++lastKey, ids: ids.slice(from, from + RUN_LENGTH) });
  }

  /** Places what is new or has moved, between two blocks that have stayed. */
  function putBetween(start: number, end: number) {
    const high = ranks[end] ?? previous.length;
    /** The lowest rank that can still come. */
    let low = ranks[start - 1] ?? 0;
    if (start > 0 && low === high) return order.slice(start, end).forEach((id) => put(id, low));
    for (let at = start, next; at < end; at = next) {
      const rank = ranks[at];
      next = at + 1;
      // New blocks are taken together.
      while (rank === undefined && next < end && ranks[next] === undefined) next++;
      const isInOrder = rank !== undefined && rank >= low && rank <= high;
      if (isInOrder && (isFilling(rank) || !placed.has(rank))) {
        put(order[at] ?? '', rank);
        low = rank;
      } else putNew(order.slice(at, next), high);
    }
  }

  let start = 0;
  for (let at = 0; at <= order.length; at++) {
    if (at < order.length && !staying.has(at)) continue;
    putBetween(start, at);
    if (at < order.length) put(order[at] ?? '', ranks[at] ?? 0);
    start = at + 1;
  }
  return items.map((item) => {
    if (typeof item === 'string') return item;
    return item.old && isSameList(item.old.ids, item.ids) ? item.old : { key: item.key, ids: item.ids };
  });
}
