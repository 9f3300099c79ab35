import { diffArrays } from 'diff';

/** A stretch of one sequence, and the stretch of another that stands in its place. */
export interface Change {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

/** Aligning takes time by the square of this. Past it, all between the shared ends is one change. */
const MAX_MOVES = 500;

/** What differs between two sequences, in order. */
export function findGaps(old: readonly string[], next: readonly string[]): Change[] {
  const most = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === next[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const middles = [old, next].map((items) => items.slice(head, items.length - tail));
  // An item that only one side has is no move, however many of them there are.
  const [a = [], b = []] = middles.map((items, side) => {
    const others = new Set(middles[1 - side]);
    return items.flatMap((item, at) => (others.has(item) ? head + at : []));
  });
  const parts = diffArrays(
    a.map((at) => old[at]),
    b.map((at) => next[at]),
    { maxEditLength: MAX_MOVES },
  );

  const gaps: Change[] = [];
  let [from, newFrom, inA, inB] = [head, head, 0, 0];
  function match(to = 0, newTo = 0) {
    if (from < to || newFrom < newTo) gaps.push({ from, to, newFrom, newTo });
    [from, newFrom] = [to + 1, newTo + 1];
  }
  for (const { added, removed, count } of parts ?? []) {
    if (added) inB += count;
    else if (removed) inA += count;
    else for (let left = count; left > 0; left--) match(a[inA++], b[inB++]);
  }
  match(old.length - tail, next.length - tail);
  return gaps;
}

const LINES = /[^\n]*\n|[^\n]+/g;
// A tag, an entity, a word of a script that has spaces, or any one character.
const WORDS = /<[^<>]*>|&#?\w+;|[\p{Ll}\p{Lu}\p{N}\p{M}]+|[^]/gu;
const LETTERS = /<[^<>]*>|&#?\w+;|[^]/gu;

function refine(old: string, next: string, within: Change, unit: RegExp): Change[] {
  const [a, b] = [old.slice(within.from, within.to), next.slice(within.newFrom, within.newTo)].map(
    (text): string[] => text.match(unit) ?? [],
  ) as [string[], string[]];
  const startsOf = (items: string[], start: number) => [
    start,
    ...items.map((item) => (start += item.length)),
  ];
  const [starts, newStarts] = [startsOf(a, within.from), startsOf(b, within.newFrom)];
  // Letters that two words happen to share in the middle are no sign of a common past.
  const gaps = findGaps(a, b);
  const [first, last] = [gaps[0], gaps.at(-1)];
  return (unit === LETTERS && first && last ? [{ ...first, to: last.to, newTo: last.newTo }] : gaps).map(
    (gap) => ({
      from: starts[gap.from] ?? 0,
      to: starts[gap.to] ?? 0,
      newFrom: newStarts[gap.newFrom] ?? 0,
      newTo: newStarts[gap.newTo] ?? 0,
    }),
  );
}

/** What differs between two texts, or two pieces of HTML, in order. No tag or entity is cut. */
export function findChanges(old: string, next: string): Change[] {
  const whole = { from: 0, to: old.length, newFrom: 0, newTo: next.length };
  return [LINES, WORDS, LETTERS].reduce(
    (changes, unit) => changes.flatMap((change) => refine(old, next, change, unit)),
    old === next ? [] : [whole],
  );
}

/** Where an offset is after the changes. Text that is added right at it comes after it. */
export function carryOffset(changes: readonly Change[], offset: number): number {
  const last = changes.findLast(({ from }) => from < offset);
  if (!last) return offset;
  return offset >= last.to
    ? last.newTo + offset - last.to
    : Math.min(last.newFrom + offset - last.from, last.newTo);
}

interface Splice {
  from: number;
  to: number;
  removed: string;
  added: string;
}

const splicesOf = (old: string, next: string): Splice[] =>
  findChanges(old, next).map(({ from, to, newFrom, newTo }) => ({
    from,
    to,
    removed: old.slice(from, to),
    added: next.slice(newFrom, newTo),
  }));

/** Whether two changes, the first not after the second, are to one letter or one word. */
function collide(base: string, first: Splice, second: Splice, grain: Grain): boolean {
  if (first.to > second.from || first.from === second.to) return true;
  const edges = [first.removed.at(-1), first.added.at(-1), second.removed[0], second.added[0]];
  return grain === 'word' && !/[\s\p{Lo}]/u.test(edges.join('') + base.slice(first.to, second.from));
}

/** The least that two sides cannot both change. */
export type Grain = 'letter' | 'word';

/** HTML with the changes that each of two sides made to `base`, or nothing if they cannot both be kept. */
export function mergeText(
  base: string,
  ours: string,
  theirs: string,
  grain: Grain = 'letter',
): string | undefined {
  const [own, others] = [splicesOf(base, ours), splicesOf(base, theirs)];
  const keyOf = ({ from, to, added }: Splice) => `${from} ${to} ${added}`;
  const onlyIn = (splices: Splice[], rest: Splice[]) => {
    const keys = new Set(rest.map(keyOf));
    return splices.filter((splice) => !keys.has(keyOf(splice)));
  };
  const extra = onlyIn(others, own);
  // Elements that each side added or took away might cross.
  const hasTag = ({ removed, added }: Splice) => /<(?!br\b)/.test(removed + added);
  if (extra.some(hasTag) && onlyIn(own, others).some(hasTag)) return undefined;

  let merged = '';
  let previous: Splice | undefined;
  for (const splice of [...own, ...extra].sort((a, b) => a.from - b.from || a.to - b.to)) {
    if (previous && collide(base, previous, splice, grain)) return undefined;
    merged += base.slice(previous?.to ?? 0, splice.from) + splice.added;
    previous = splice;
  }
  return merged + base.slice(previous?.to ?? 0);
}
