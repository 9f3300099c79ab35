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

test('a search gives the same whatever was searched before it', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'B', 'é', 'ß', ' ', '\n', '\0'), maxLength: 4 });
  const option = fc.record(
    { value: text, label: text, keywords: fc.array(text) },
    { requiredKeys: ['value', 'label'] },
  );
  fc.assert(
    fc.property(fc.array(option), text, text, (options, start, more) => {
      const search = createSearch(options);
      search(start);
      const found = search(start + more);
      expect(found).toEqual(createSearch(options)(start + more));
      expect(new Set(found)).toEqual(
        new Set(options.filter((one) => createSearch([one])(start + more).length > 0)),
      );
    }),
    { seed: 1 },
  );
});
