// @vitest-environment node
import { expect, test } from 'vitest';
import { select } from '../../src/audit/select.js';

const subjects = ['menu--open', 'menu--closed', 'tabs--open', 'tabs--manual', 'toolbar--default'].map(
  (id) => ({ id, title: id }),
);
const ids = (selection, from = subjects) =>
  select(from, { include: [], exclude: [], ...selection }).map(({ id }) => id);

test('patterns match a part of a name, and exclusion wins', () => {
  expect(ids({ include: ['MENU', 't*open'], exclude: ['closed'] })).toEqual(['menu--open', 'tabs--open']);
});

test.each([1, 2, 3, 7])('%i shards cover everything once', (count) => {
  const shards = Array.from({ length: count }, (_, index) => ids({ shard: { index: index + 1, count } }));
  expect(shards.flat()).toEqual(ids({}));
});

test('no filter hides a target that could not be read', () => {
  expect(ids({ include: ['manual'] }, [{ id: 'gone', title: '', error: 'No' }, ...subjects])).toEqual([
    'gone',
    'tabs--manual',
  ]);
});
