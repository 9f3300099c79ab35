// @vitest-environment node
import { decodeHTML } from 'entities/decode';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanHtml } from '../../src/editor/paste/clean-html.js';
import { loadMarkdown, looksLikeMarkdown } from '../../src/editor/paste/markdown.js';

const convert = await loadMarkdown();
const htmlOf = (text) => cleanHtml(convert(text)).html;
const squeeze = (text) => text.replace(/\s+/g, ' ').trim();
const shown = (text) =>
  squeeze(
    decodeHTML(
      htmlOf(text)
        .replace(/<\/?(?:a|em|strong|code|s)\b[^>]*>/g, '')
        .replace(/<[^>]*>/g, ' '),
    ),
  );

/** Text in which Markdown finds marks that nobody meant. */
const WORDS = [
  ...[
    '2*3*4',
    '2 * 3 * 4',
    'a*b + c*d',
    '(1+2)*(3+4)*5',
    '2**3 + 4**5',
    'x^* and y^*',
    '*.js,*.ts',
    'src/**/*.js',
  ],
  ...[
    'snake_case_name',
    '__init__',
    '__init__.py',
    '~5 to ~10',
    '~/a:~/b',
    'don`t or can`t',
    'f(*args, **kwargs)',
  ],
  ...[
    'a < b',
    'a<b and c>d',
    '<div>',
    'the <br> tag',
    '<b>',
    '</p>',
    'List<Item>',
    '<script>',
    '<!-- note -->',
  ],
  ...[
    '&amp;',
    '&copy;',
    '&#8217;',
    'AT&T',
    'Ann <ann@example.org>',
    'items[0](x)',
    '[sic](really)',
    'see[^1]',
  ],
  ...['C:\\Users\\_me\\*.txt', '\\\\server\\share', 'D:\\', '^\\d+\\.\\d+$', '\\(x\\)', '¯\\_(ツ)_/¯'],
];

const LINES = [
  ...[
    '- 5 last year\n+ 3 this year',
    '+ cheap\n- slow',
    '- 5\n- 3',
    '- 40 degrees',
    '# of items',
    '#1 fan',
    '#',
  ],
  ...[
    '1986. A good year',
    '1986. One\n1987. Two',
    '1. a\n3. b\n7. c',
    '3. c\n2. b\n1. a',
    '007. Bond',
    '> 5 items',
  ],
  ...[
    '[^1]: Ibid.',
    '[1]: Ibid.',
    '[home]: https://example.org/',
    '* * * * * run',
    '~~~ Part two ~~~',
    '12\n=',
  ],
  ...[
    '>>> print(1)',
    '> Are you coming?\nYes.',
    '>> older\n> newer',
    'a | b\n--- | ---\n1 | 2 | 3',
    'make \\\nall',
  ],
];

const PLAIN = [
  '#!/bin/sh\n# Build It\n\necho `date`',
  '# Install the tools\nnpm install\n\n# Run them\nnpm test',
  '# Update\n\nsudo apt update',
  '## Settings\nport = 80\nhost = example.org',
  'steps:\n  - name: build\n  - name: test\nversion: 2',
  'def f(x):\n    # Square It\n    return x **2** 1',
  'const a = `x`;\nconst b = `y`;',
  '/**\n * One\n * Two\n */\nfunction f() {}',
  '@@ -1,2 +1,2 @@\n- old\n- older',
  'On Monday, Ann wrote:\n> Are you coming?\n\nYes.',
  '- 5 last year\n- 3 this year',
  '1. Ann\n1. Bob',
];

test('prose, sums, code and e-mail are not taken for Markdown', () => {
  const texts = [...WORDS, ...LINES, ...PLAIN].filter((text) => !text.includes('|'));
  expect(texts.filter(looksLikeMarkdown)).toEqual([]);
});

test.each([
  ['# Title', '<h1>Title</h1>'],
  ['# Title\nSome text.', '<h1>Title</h1><p>Some text.</p>'],
  ['# notes\n\nSome text.', '<h1>notes</h1><p>Some text.</p>'],
  ['## usage', '<h2>usage</h2>'],
  ['- a\n- b', '<ul><li>a</li><li>b</li></ul>'],
  ['* a\n  * b', '<ul><li>a<ul><li>b</li></ul></li></ul>'],
  ['- 2 eggs\n- salt', '<ul><li>2 eggs</li><li>salt</li></ul>'],
  ['## Cake\n- 2 eggs\n- 1 cup', '<h2>Cake</h2><ul><li>2 eggs</li><li>1 cup</li></ul>'],
  ['3. a\n4. b', '<ol start="3"><li>a</li><li>b</li></ol>'],
  ['## A\n1. a\n1. b', '<h2>A</h2><ol><li>a</li><li>b</li></ol>'],
  ['> Quoted', '<blockquote><p>Quoted</p></blockquote>'],
  ['```sh\n# a *b* &amp;\n```', '<pre><code># a *b* &amp;amp;</code></pre>'],
  [
    '**a**, *b*, _c_ and (~~d~~) `*e*`',
    '<p><strong>a</strong>, <em>b</em>, <em>c</em> and (<s>d</s>) <code>*e*</code></p>',
  ],
  [
    '**Note:** 中**文**字 **un**likely',
    '<p><strong>Note:</strong> 中<strong>文</strong>字 <strong>un</strong>likely</p>',
  ],
  ['`a` \\*b\\* c\\_d H<sub>2</sub>O', '<p><code>a</code> *b* c_d H<sub>2</sub>O</p>'],
  ['[a](https://x.org/?b&c) [d](e.md)', '<p><a href="https://x.org/?b&amp;c">a</a> <a href="e.md">d</a></p>'],
  ['[a](/b "Why")', '<p><a href="/b">a</a> (Why)</p>'],
  ['See [a][1].\n\n[1]: https://x.org/', '<p>See <a href="https://x.org/">a</a>.</p>'],
  ['**a**[^1]\n\n[^1]: Ibid.', '<p><strong>a</strong>[^1]</p><p>[^1]: Ibid.</p>'],
  [
    '## A\n<details><summary>b</summary>\n\nc\n\n</details>',
    '<h2>A</h2><details><summary>b</summary><p>c</p></details>',
  ],
  [
    'a | b\n--- | ---\n1<br>2 | 3',
    '<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td>1<br>2</td><td>3</td></tr></tbody></table>',
  ],
])('%j is converted', (text, html) => {
  expect([looksLikeMarkdown(text), htmlOf(text)]).toEqual([true, html]);
});

test('among real Markdown, no character of anything else is lost', () => {
  const word = fc.constantFrom(...WORDS).map((one) => [one, one]);
  const marked = fc.constantFrom(['**bold**', 'bold'], ['[link](/a)', 'link'], ['plain', 'plain']);
  const line = fc
    .array(fc.oneof(word, word, marked), { minLength: 1, maxLength: 4 })
    .map((words) => [0, 1].map((side) => ['The', ...words.map((one) => one[side]), 'end'].join(' ')));
  const block = fc.oneof(
    fc.constantFrom(...LINES, ...WORDS).map((one) => [one, one]),
    fc
      .tuple(fc.constantFrom('', '## ', '> ', '* '), line)
      .map(([mark, [text, meant]]) => [mark + text, meant]),
  );
  const property = fc.property(fc.array(block, { minLength: 1, maxLength: 5 }), (blocks) => {
    const text = blocks.map(([one]) => one).join('\n\n## Next\n\n');
    // Stray stars can leave real ones with nothing to pair with, and then those stay too.
    expect(shown(text).replace(/\*{1,2}bold\*{1,2}/g, 'bold')).toBe(
      squeeze(blocks.map(([, meant]) => meant).join(' Next ')),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
