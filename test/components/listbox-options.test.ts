import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange, withoutRepeats } from '../../src/components/listbox/arrange.js';
import { createSearch } from '../../src/components/listbox/options.js';

const find = (labels, query) =>
  createSearch(labels.map((label) => ({ value: label, label })))(query).map(({ label }) => label);

test.for([
  ['zurich', 'Zürich'],
  ['LODZ', 'Łódź'],
  ['izmir', 'İzmir'],
  ['strasse', 'Straße'],
  ['café', 'Cafe'],
  ["l'ile", 'L’Île'],
  ['paulo  sao', 'São Paulo'],
  ['(a+', 'Grade (A+)'],
])('"%s" finds %s', ([query, label]) => {
  expect(find(['Other', label], query)).toEqual([label]);
});

test('the whole label ranks first, then its start, then the start of a word', () => {
  expect(find(['Newport', 'Old Port', 'Porto', 'Port'], 'port')).toEqual([
    'Port',
    'Porto',
    'Old Port',
    'Newport',
  ]);
});

test('any label finds itself', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme' }),
      (label) => void expect(find([label], label)).toEqual([label]),
    ),
    { seed: 1, numRuns: 200 },
  );
});

test('groups are gathered, and a repeated value is left out', () => {
  const options = ['a1', 'b1', 'a2', 'a1'].map((value) => ({ value, label: value, group: value[0] }));
  expect(arrange(withoutRepeats(options)).options.map(({ value }) => value)).toEqual(['a1', 'a2', 'b1']);
});
