// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cleanHtml } from '../../src/editor/paste/clean-html.js';
import { readParts, textsOf, writeParts } from '../../src/library/freeform/parts.js';
import { writePreviewPage } from '../../src/library/html/preview-page.js';
import { block, edit, read, registry } from './markup.js';

const make = (name, attributes = {}, ...inner) => registry.createBlock(`core/${name}`, attributes, inner);
const outline = (blocks) => blocks.map(({ name, attributes }) => [name.slice(5), attributes]);
const pasted = (html) => outline(registry.rawHandler({ HTML: cleanHtml(html).html }));
const turned = (blocks, name) => outline(registry.switchToBlockType(blocks, `core/${name}`));
const code = (html) => block('code', `<pre class="wp-block-code"><code>${html}</code></pre>`);

test('current and older forms are valid, and keep their bytes', () => {
  const markup = readFileSync('conformance/posts/text.html', 'utf8');
  const blocks = registry.parse(markup);
  expect(blocks.filter(({ isValid }) => !isValid)).toEqual([]);
  expect(registry.serialize(blocks)).toBe(markup);
});

test('code escapes what WordPress would run or embed', () => {
  const content = '[a]\nhttps://example.com\nsee https://example.com';
  const saved = code('&#91;a]\nhttps:&#47;&#47;example.com\nsee https://example.com');
  expect(registry.serialize(make('code', { content }))).toBe(saved);
});

test('an old pullquote keeps its paragraphs as lines, and its colours', () => {
  const old = block(
    'pullquote',
    '<figure class="wp-block-pullquote" style="border-color:#111"><blockquote><p>a</p><p>b</p></blockquote></figure>',
    { customMainColor: '#111' },
  );
  expect(read(old).attributes).toMatchObject({ value: 'a<br>b', style: { border: { color: '#111' } } });
});

test('the text of a more link cannot end its comment or start a block', () => {
  const markup = registry.serialize(make('more', { customText: '--><img> <!-- wp:x ' }));
  expect(markup.split('\n')[1]).toBe('<!--more –><img> <!– wp:x -->');
  expect(registry.parse(markup)).toMatchObject([{ isValid: true, innerBlocks: [] }]);
});

test('custom HTML is saved as it is written, however broken', () => {
  const content = '<P class=a>x</div>\n\n  <b>& <!-- open';
  expect(edit(block('html', '<p>x</p>'), { content })).toBe(block('html', content));
  expect(read(block('html', content))).toMatchObject({ isValid: true, attributes: { content } });
});

test.each([
  ['<pre><code class="x">a &lt; b\n\tc</code></pre>', [['code', { content: 'a &lt; b\n\tc' }]]],
  ['<pre>a   b</pre>', [['preformatted', { content: 'a   b' }]]],
  [
    '<p>a<!--more Go on--><!--noteaser-->b</p><!--nextpage--><!-- note -->',
    [
      ['paragraph', { content: 'a' }],
      ['more', { customText: 'Go on', noTeaser: true }],
      ['paragraph', { content: 'b' }],
      ['nextpage', {}],
    ],
  ],
  ['<p>[map at="a&amp;b"]</p>', [['shortcode', { text: '[map at="a&b"]' }]]],
  ['<p>[note]a[/note]</p>', [['shortcode', { text: '[note]a[/note]' }]]],
  ['<p>[1]</p><p>[laughs aloud]</p><p>see [map]</p>', Array(3).fill(['paragraph', {}])],
  [
    '<details open><summary>Why?</summary>So.</details>',
    [['details', { summary: 'Why?', showContent: true }]],
  ],
])('pasted %s', (html, blocks) => expect(pasted(html)).toMatchObject(blocks));

test('classic HTML is cut at its marks, and details keep their content', () => {
  const blocks = registry.rawHandler({
    HTML: '<p id="a">a<!--more-->b<!--nextpage-->c</p><details><summary>s</summary><h2>t</h2></details>',
  });
  expect(
    outline(blocks)
      .map(([name]) => name)
      .join(),
  ).toBe('paragraph,more,paragraph,nextpage,paragraph,details');
  expect(blocks.filter(({ attributes }) => attributes.anchor)).toHaveLength(1);
  expect(outline(blocks.at(-1).innerBlocks)).toMatchObject([['heading', { content: 't' }]]);
});

test('transforms keep lines, indents, citations and summaries', () => {
  const lines = [make('paragraph', { content: 'a<br>&nbsp; b' }), make('paragraph', { content: 'c' })];
  expect(turned(lines, 'code')).toMatchObject([['code', { content: 'a\n  b\nc' }]]);
  expect(turned(make('verse', { content: 'a\n  b' }), 'paragraph')).toMatchObject([
    ['paragraph', { content: 'a<br>&nbsp;&nbsp;b' }],
  ]);
  expect(turned(make('code', { content: '\n&lt;b>' }), 'verse')).toMatchObject([
    ['verse', { content: '<br>&lt;b>' }],
  ]);
  expect(turned(make('code', { content: '&lt;b>' }), 'html')).toMatchObject([['html', { content: '<b>' }]]);
  expect(turned(make('html', { content: '<b>' }), 'code')).toMatchObject([
    ['code', { content: '&lt;b&gt;' }],
  ]);

  const pullquote = make('pullquote', { value: 'a', citation: 'b' });
  expect(turned(pullquote, 'heading')).toMatchObject([
    ['heading', { content: 'a' }],
    ['paragraph', { content: 'b' }],
  ]);
  expect(turned(registry.switchToBlockType(pullquote, 'core/quote'), 'pullquote')).toEqual(
    outline([pullquote]),
  );

  const details = registry.switchToBlockType(
    [make('heading', { content: 'Why?' }), lines[1]],
    'core/details',
  );
  expect(turned(details, 'paragraph').map(([, { content }]) => content)).toEqual(['Why?', 'c']);
});

test('a shortcode is published in a paragraph', async () => {
  expect(await registry.render(block('shortcode', '[map]'))).toContain('<p>[map]</p>');
});

test('the page of a preview has no script, refresh or link that leads the frame away', () => {
  const page = writePreviewPage(
    '<script>a()</script><meta http-equiv=refresh content=0><a href=/x target=_self>x</a>',
  );
  expect(page.split('<body dir="auto">')[1]).toBe('<a href="/x" target="_blank">x</a>');
});

test('the parts of classic HTML add up to it, however it is tangled', () => {
  const bits =
    '<p>|</p>|<div a=1>|</div>|<ul>|<li>|</ul>|<table>|<td>|</table>|<b>|</b>|<hr>|<br>|</br>|<!--c-->|<script>|</script>|<|&amp;|word| |\n|\r\n\r\n'.split(
      '|',
    );
  let seed = 1;
  const pick = () => bits[(seed = (seed * 48271) % 2147483647) % bits.length];
  for (let round = 0; round < 400; round++) {
    const html = Array.from({ length: 10 }, pick).join('');
    expect(writeParts(readParts(html))).toBe(html);
  }
  expect(
    textsOf(readParts('a\n<i>b</i>\n\n<ul><li>c<ul><li>d</ul></ul><!--e-->')).map(({ html }) => html),
  ).toEqual(['a', '<i>b</i>', 'c', 'd']);
});
