// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareWords, findChanges, markupLines, textLines } from '../../src/editor/saving/differences.js';
import { p, post } from './markup.js';

const MARKS = { removed: '[-$&-]', added: '{+$&+}', same: '$&' };
const compare = (own, other, toLines = textLines) =>
  findChanges(toLines(own), toLines(other)).map((change) =>
    compareWords(change)
      .map(({ text, kind }) => text.replace(/^[^]+$/, MARKS[kind]))
      .join(''),
  );

test.each([
  ['a word', p('The tide is high today'), p('The tide is low today'), ['The tide is [-high-]{+low+} today']],
  [
    'a phrase',
    p('We met at the old quay'),
    p('We met at the new pier'),
    ['We met at the [-old quay-]{+new pier+}'],
  ],
  ['a repeated line', post(p('a'), p('a')), p('a'), ['[-a-]']],
  ['a move', post(p('a'), p('b'), p('c')), post(p('b'), p('c'), p('a')), ['[-a-]', '{+a+}']],
  ['Japanese', p('今日は晴れです'), p('今日は雨です'), ['今日は[-晴れ-]{+雨+}です']],
  ['a picture', p('a'), `${p('a')}<img alt="A &amp; B">`, ['{+[Picture: A & B]+}']],
  ['a link of a menu', '', '<!-- wp:navigation-link {"label":"A \\u0026amp; B"} /-->', ['{+A & B+}']],
  ['no words', p('a &amp; b'), p('a <b>&#38;</b> b'), []],
])('%s', (_name, own, other, expected) => expect(compare(own, other)).toEqual(expected));

test('the markup shows a change of address, and a file in it is cut short', () => {
  const [change] = compare(p('<a href="/one">a</a>'), p('<a href="/two">a</a>'), markupLines);
  expect(change).toBe('<p><a href="/[-one-]{+two+}">a</a></p>');
  expect(markupLines(`<img src="data:image/png;base64,${'A'.repeat(3e6)}">`)[0].length).toBeLessThan(100);
});

test('the stretches of a change give back both of its sides', () => {
  const lines = fc.array(
    fc
      .array(fc.constantFrom('a', 'bb', ' ', ' ', '雨', '😀', '.'), { minLength: 1 })
      .map((parts) => parts.join('')),
    { maxLength: 30 },
  );
  fc.assert(
    fc.property(lines, lines, (own, other) => {
      const changes = findChanges(own, other);
      expect(changes.length === 0).toBe(own.join('\n') === other.join('\n'));
      for (const change of changes) {
        const without = (kind) =>
          compareWords(change)
            .flatMap((one) => (one.kind === kind ? [] : one.text))
            .join('')
            .replace(/^\n|\n$/g, '');
        expect([without('added'), without('removed')]).toEqual([
          change.removed.join('\n'),
          change.added.join('\n'),
        ]);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('in a long post each change is found by itself, and a rewritten one comes in short pieces', () => {
  const own = Array.from({ length: 20_000 }, (_, index) => `Line ${index}`);
  expect(
    findChanges(
      own,
      own.map((line, index) => (index % 4 ? line : `${line}!`)),
    ),
  ).toHaveLength(5000);
  expect(
    findChanges(
      own,
      own.map((line) => `${line}!`),
    ),
  ).toHaveLength(2000);
});
