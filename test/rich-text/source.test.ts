// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, inject, test } from 'vitest';
import { getFormatTypes } from '../../src/rich-text/format-types.js';
import { activeFormats, setFormat } from '../../src/rich-text/formatting.js';
import { textLength } from '../../src/rich-text/parse.js';
import { joinHtml } from '../../src/rich-text/serialize.js';
import { createState, htmlOf, select, splitState } from '../../src/rich-text/state.js';
import { soup, tags } from '../html/markup.js';

const spellings = [
  'a',
  'amp;',
  'b c',
  'é😀',
  ' ',
  '  ',
  '\n',
  '\r\n\t',
  '&shy;',
  '&#8217;',
  '&nbsp;',
  '\u00a0',
  '&amp;',
  '& ',
  '&copy',
  '&#x1F600;',
  '&NotEqualTilde;',
  '< ',
  '>',
  '<br/>',
  '<BR>',
  '<!-- c -->',
  '<a id=x></a>',
  '<img alt=\'\'  src="a">',
  '<script>a<b</script>',
];
const elements = [
  ['<b>', '</b>'],
  ['<STRONG >', '</strong >'],
  ['<em>', '</em>'],
  ["<a rel=x href='/a'>", '</a>'],
  ['<x-y z>', '</x-y>'],
];

const { content: wellFormed } = fc.letrec((tie) => ({
  content: fc
    .array(
      fc.oneof({ maxDepth: 3 }, fc.constantFrom(...spellings), fc.constantFrom(...spellings), tie('element')),
      { maxLength: 5 },
    )
    .map((parts) => parts.join('')),
  element: fc
    .tuple(fc.constantFrom(...elements), tie('content'))
    .map(([[open, close], inner]) => open + inner + close),
}));
const malformed = soup([
  ...spellings,
  ...tags('b i a p svg iframe script br'),
  '&',
  '<',
  '</',
  '<!',
  '<?',
  '<!--',
  '<b a="',
  '&#32;',
  '\0',
  '<svg/>',
]);

const open = (html, preserve = false) => createState(html, preserve);
const size = (state) => state.doc.content.size;
const text = (state) => state.doc.textBetween(0, size(state)).replaceAll('\u00a0', ' ');
const type = (state, typed, from, to = from) => state.apply(state.tr.insertText(typed, from, to));
const selected = (state, from, to = from) => state.apply(select(state, from, to));
const toggle = (state, name) =>
  state.apply(
    setFormat(
      state,
      getFormatTypes().find((format) => format.name === name),
      !activeFormats(state).includes(name),
    ),
  );
const check = (seed, ...property) => fc.assert(fc.property(...property), { seed, numRuns: 1500 });

/** An offset that is not inside a character. */
function place(state, number) {
  const at = number % (size(state) + 1);
  return /^([\udc00-\udfff]|\u0338)/.test(state.doc.textBetween(at, size(state), '', '\n')) ? at - 1 : at;
}

function expectLetterComesAndGoes(html, number, preserve = false) {
  const state = open(html, preserve);
  const at = place(state, number);
  const typed = type(state, 'ж', at);
  expect(htmlOf(type(typed, '', at, at + 1))).toBe(html);
  return htmlOf(typed);
}

describe('spelling', () => {
  test('any string comes back as it went in, also after a letter is typed and deleted', () => {
    check(1, fc.oneof(wellFormed, malformed), fc.nat(), fc.boolean(), (html, number, preserve) => {
      expect(htmlOf(open(html, preserve))).toBe(html);
      expect(textLength(html, preserve)).toBe(size(open(html, preserve)));
      expectLetterComesAndGoes(html, number, preserve);
    });
  });

  test('a typed letter is the only change', () => {
    check(2, wellFormed, fc.nat(), (html, number) => {
      expect(expectLetterComesAndGoes(html, number).replace('ж', '')).toBe(html);
    });
  });

  test('after any edits, the value reads as the text that the field shows', () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(),
      fc.constantFrom('', ' ', '  ', 'b', 'lt;', '<', '&', 'core/bold', 'core/italic'),
    );
    check(3, wellFormed, fc.array(edit, { maxLength: 4 }), (html, edits) => {
      let state = open(html);
      for (const [one, other, action] of edits) {
        const [from, to] = [place(state, one), place(state, other)].sort((a, b) => a - b);
        state = action.includes('/')
          ? toggle(selected(state, from, to), action)
          : type(state, action, from, to);
      }
      expect(text(open(htmlOf(state)))).toBe(text(state));
    });
  });

  test('splitting and joining keep the text', () => {
    check(4, wellFormed, fc.nat(), (html, number) => {
      const state = open(html);
      const at = place(state, number);
      const [before, after] = splitState(selected(state, at));
      expect([textLength(before), textLength(after)]).toEqual([at, size(state) - at]);
      expect(text(open(joinHtml(before, after)))).toBe(text(state));
    });
  });

  test.skipIf(!inject('hasCorpus'))('real paragraphs change only by what is typed', () => {
    const folder = join(process.env.QUOIN_CORPUS, 'markup');
    const paragraphs = readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.html'))
      .flatMap((file) => [
        ...readFileSync(join(folder, file), 'utf8').matchAll(
          /<(p|h\d|figcaption|td)(?: [^>]*)?>(.*?)<\/\1>/gs,
        ),
      ])
      .map((match) => match[2]);
    expect(paragraphs.length).toBeGreaterThan(1000);
    for (const html of paragraphs) {
      const length = textLength(html);
      for (const at of [0, length >> 1, length])
        expect(expectLetterComesAndGoes(html, at).replace('ж', '')).toBe(html);
    }
  });
});

test.each([
  ['ab', '   ', 1, 'a&nbsp;&nbsp; b'],
  ['a b', ' ', 1, 'a&nbsp; b'],
  ['a b', ' ', 2, 'a &nbsp;b'],
  ['a', ' ', 0, '&nbsp;a'],
  ['a', ' ', 1, 'a '],
  ['a<br>\nb', ' ', 2, 'a<br>\n&nbsp;b'],
  ['a & b', 'lt;', 3, 'a &amp;lt; b'],
  ['a < b', 'i', 3, 'a &lt;i b'],
  ['<!-- a', 'b', 0, 'b<!-- a'],
])('in %j, typing %j at %i gives %j', (html, typed, at, result) => {
  expect(htmlOf(type(open(html), typed, at))).toBe(result);
});

test.each([
  ['a <a href=/>b</a> c', 0, 5, 'core/bold', '<strong>a <a href=/>b</a> c</strong>'],
  ['<a href=/>abc</a>', 1, 2, 'core/bold', '<a href=/>a<strong>b</strong>c</a>'],
  ['a&shy;<!--x-->b', 0, 3, 'core/italic', '<em>a&shy;<!--x-->b</em>'],
  ['<B>abc</B>', 1, 2, 'core/bold', '<B>a</B>b<B>c</B>'],
  ['<strong>a</strong>b', 0, 2, 'core/bold', '<strong>ab</strong>'],
  ['<sub>a</sub>', 0, 1, 'core/superscript', '<sup>a</sup>'],
  ['<b><i>a</b>b', 0, 1, 'core/bold', '<i>a</i>b'],
])('in %j, from %i to %i, %s gives %j', (html, from, to, name, result) => {
  expect(htmlOf(toggle(selected(open(html), from, to), name))).toBe(result);
});

test('a split closes and reopens elements, and a join makes them one again', () => {
  const html = 'a&#8217; <B class=x>b c</B><!-- d -->';
  const halves = splitState(selected(open(html), 4));
  expect(halves).toEqual(['a&#8217; <B class=x>b</B>', '<B class=x> c</B><!-- d -->']);
  expect(joinHtml(...halves)).toBe(html);
  expect(joinHtml('a <', 'b')).toBe('a &lt;b');
});

test('white space counts as it is published', () => {
  expect(['\n  a\n  b\n', ' a ', 'a<br>\nb', 'a<!-- b --><img>'].map((html) => textLength(html))).toEqual([
    3, 3, 3, 2,
  ]);
  expect(textLength(' a\r\n b', true)).toBe(5);
});
