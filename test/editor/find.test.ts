import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHtml } from '../../src/editor/find/reading.js';
import { replaceMatches } from '../../src/editor/find/replace.js';
import { findMatches } from '../../src/editor/find/search.js';
import { surveyPost } from '../../src/editor/list-view/survey.js';
import { apply, createState, toMarkup, travel } from '../../src/editor/state/editor-state.js';
import { block, coreRegistry, cover, h, image, p, post } from './markup.js';

const registry = coreRegistry();
registry.registerBlockType('test/grid', {
  title: 'Grid',
  attributes: {
    cells: { type: 'array', source: 'query', selector: 'li', query: { content: { source: 'html' } } },
    credit: { type: 'string', source: 'text', selector: 'b' },
  },
  save: () => null,
});

const find = (state, text, options = {}) =>
  findMatches(state, { text, matchesCase: false, isWholeWord: false, ...options });

const count = (markup, text, options = {}) => find(createState(registry, markup), text, options).length;

function replaceAll(markup, text, replacement) {
  const state = createState(registry, markup);
  const edit = replaceMatches(state, find(state, text), replacement);
  return edit ? apply(state, edit, 0) : state;
}

test.each([
  ['across formats', p('c<b>a</b>t'), 'cat', {}, 1],
  ['not in tags or URLs', p('<a href="/cat" class="cat">dog</a><!-- cat -->'), 'cat', {}, 0],
  ['through entities', p('A&nbsp;&amp; B&#8217;s'), "a & b's", {}, 1],
  ['not in entities', p('&amp;'), 'amp', {}, 0],
  ['signs as themselves', p('a.c abc (x'), 'a.c', {}, 1],
  ['by case', p('Cat cat'), 'Cat', { matchesCase: true }, 1],
  ['whole words in any script', p('кот котик скот кот'), 'КОТ', { isWholeWord: true }, 2],
  ['either spelling of an accent', p('cafe\u0301 caf\u00e9 cafe'), 'caf\u00e9', {}, 2],
  ['not across paragraphs of classic content', '<p>c</p><p>at</p><p>cat</p>', 'cat', {}, 1],
  ['in captions and alt text', image({ url: '/cat.png', alt: 'cat', caption: 'cat' }), 'cat', {}, 2],
  ['in lists of attributes', block('test/grid', '<ul><li>cat</li><li>cat</li></ul><b>cat</b>'), 'cat', {}, 3],
])('finds %s', (_, markup, text, options, expected) => {
  expect(count(markup, text, options)).toBe(expected);
});

test.each([
  ['&#8220;<B class=x>cat</B>&#8221;  ca&shy;t', 'dog', '&#8220;<B class=x>dog</B>&#8221;  ca&shy;t'],
  ['c<b>at</b>', 'bats', 'bats'],
  ['c<b>at</b>', 'cats', 'c<b>ats</b>'],
  ['<a href="/cat">cat</a>', '<i>$&', '<a href="/cat">&lt;i&gt;$&amp;</a>'],
  ['a <i>cat</i>s', '', 'a s'],
  [
    `cat<img title="alt=cat" src=/cat ALT='&#65; cat, cat'>cat`,
    `'"`,
    `'"<img title="alt=cat" src=/cat ALT='&#65; &#39;&quot;, &#39;&quot;'>'"`,
  ],
])('in %s, replaces "cat" with "%s" and keeps the rest', (before, replacement, after) => {
  expect(toMarkup(replaceAll(p(before), 'cat', replacement))).toBe(p(after));
});

test('markup that shows nothing keeps its place, and outlasts a match round it', () => {
  const after = replaceAll(p('cat<!--a--> <!--b-->cat c<!--c-->at<i></i>'), 'cat', 'mouse');
  expect(toMarkup(after)).toBe(p('mouse<!--a--> <!--b-->mouse mouse<!--c--><i></i>'));
});

test('classic content is replaced in, cell by cell', () => {
  const make = (word) => `<p>${word}</p>\n\n<TABLE border=1>\n<tr><td>c</td><td>at ${word}</td></tr></TABLE>`;
  expect(toMarkup(replaceAll(make('cat'), 'cat', 'dog'))).toBe(make('dog'));
});

test('replace all reaches nested blocks and alt text in JSON, in one undo step', () => {
  const make = (word) =>
    post(
      p(word),
      cover(p(word), cover(h(word)))
        .replace('"dimRatio"', `"alt":"${word}","dimRatio"`)
        .replace('alt=""', `alt="${word}"`),
      image({ url: '/ink.png', alt: `${word} &amp; ${word}`, caption: `<em>${word}</em>` }),
    );
  const state = replaceAll(make('ink'), 'ink', 'lead');
  expect(toMarkup(state)).toBe(make('lead'));
  expect(toMarkup(travel(state, 'undo'))).toBe(make('ink'));
});

test('whatever the formats, the text afterwards is what a plain replacement gives', () => {
  const part = fc.constantFrom(
    'a',
    'b',
    'ab',
    '<b>a</b>',
    '<i>b<u>a</u></i>',
    '&amp;',
    '&#97;',
    '<br>',
    '😀',
  );
  const word = (minLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b', '&', '<', '😀', '😁'), minLength, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(part), word(1), word(0), (parts, text, replacement) => {
      const html = parts.join('');
      const { content } = replaceAll(p(html), text, replacement).tree.blocks[0].attributes;
      expect(readHtml(String(content)).text).toBe(readHtml(html).text.split(text).join(replacement));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('counts what a reader sees, in blocks that are not registered too', () => {
  const markup = post(
    p('It’s <b>o</b>ne<br>👨‍👩‍👧'),
    image({ alt: 'not counted', caption: 'two' }),
    block('other/table', '<table><tr><td>three</td><td>four</td></tr></table>'),
  );
  const steps = surveyPost(registry, registry.parse(markup));
  let step = steps.next();
  while (!step.done) step = steps.next();
  expect(step.value).toEqual({ words: 5, characters: 23, headings: [] });
});
