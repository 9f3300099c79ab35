// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange } from '../../src/editor/state/runs.js';

const ids = (count, prefix = 'b') => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const flatten = (items) => items.flatMap((item) => item.ids ?? item);
const homes = (items) =>
  new Map(items.flatMap((item) => item.ids?.map((id) => [id, item.key]) ?? [[item, 'loose']]));

/** The blocks that would be mounted again. */
function rehoused(before, after) {
  const [was, is] = [homes(before), homes(after)];
  return [...is].filter(([id, home]) => was.has(id) && was.get(id) !== home).map(([id]) => id);
}

test('a short list has no runs, and a long one is cut into them', () => {
  expect(arrange([], ids(100), [])).toEqual(ids(100));
  expect(arrange([], ids(120), []).map((run) => run.ids.length)).toEqual([50, 50, 20]);
});

test('an edit in one run leaves the others the very same', () => {
  const before = arrange([], ids(150), []);
  const after = arrange(before, ids(150).toSpliced(70, 0, 'new'), ['new']);
  expect(after.map((run, index) => run === before[index])).toEqual([true, false, true]);
});

test('of two blocks that change places across a boundary, it is the selected one that changes runs', () => {
  const before = arrange([], ids(150), []);
  const swapped = ids(150).toSpliced(49, 2, 'b50', 'b49');
  for (const moved of ['b49', 'b50'])
    expect(rehoused(before, arrange(before, swapped, [moved]))).toEqual([moved]);
});

test('a long paste gets runs of its own, in a short list or a long one', () => {
  for (const [length, at] of [
    [3, 1],
    [150, 50],
    [150, 150],
  ]) {
    const before = arrange([], ids(length), []);
    const after = arrange(before, ids(length).toSpliced(at, 0, ...ids(200, 'new')), []);
    expect(after.length).toBe(before.length + 4);
  }
});

test('whatever is done, the order holds, no key repeats, and only a block that was moved changes runs', () => {
  const edit = fc.record({
    kind: fc.constantFrom('insert', 'remove', 'move', 'select'),
    at: fc.oneof(fc.nat(400), fc.constantFrom(0, 49, 50, 51, 99, 100)),
    to: fc.oneof(fc.nat(400), fc.constantFrom(0, 49, 50, 51, 99, 100)),
    count: fc.constantFrom(1, 2, 50, 130),
  });
  const property = fc.property(
    fc.constantFrom(3, 160),
    fc.array(edit, { maxLength: 12 }),
    (length, edits) => {
      let items = arrange([], ids(length), []);
      edits.forEach(({ kind, at, to, count }, step) => {
        const old = flatten(items);
        const from = at % (old.length + 1);
        const selected = kind === 'insert' ? ids(count, `n${step}-`) : old.slice(from, from + count);
        const rest = old.toSpliced(from, count);
        const order = {
          insert: () => old.toSpliced(from, 0, ...selected),
          remove: () => rest,
          move: () => rest.toSpliced(to % (rest.length + 1), 0, ...selected),
          select: () => [...old, `last${step}`],
        }[kind]();
        const next = arrange(items, order, selected);
        const keys = next.map((item) => item.key ?? item);
        expect([flatten(next), new Set(keys).size]).toEqual([order, keys.length]);
        expect(rehoused(items, next).filter((id) => kind !== 'move' || !selected.includes(id))).toEqual([]);
        items = next;
      });
    },
  );
  fc.assert(property, { seed: 9, numRuns: 300 });
});
