// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, inject, test } from 'vitest';
import { cleanHtml } from '../../src/editor/paste/clean-html.js';
import { checkClip } from '../../src/editor/paste/clip.js';
import { convertClassic } from '../../src/editor/paste/convert-classic.js';
import { loadMarkdown, looksLikeMarkdown } from '../../src/editor/paste/markdown.js';
import { chooseForm, readHtml, readText } from '../../src/editor/paste/read-clipboard.js';
import { fromTextarea, toTextarea } from '../../src/editor/views/line-ends.js';
import { coreRegistry, p } from './markup.js';
import { HOSTILE, NESTED_LIST, nestedLists, wordItem } from './paste-samples.js';

const registry = coreRegistry();
const names = (blocks) => blocks.map(({ name }) => name.replace('core/', ''));

test.each(Object.entries(nestedLists))('a list from %s keeps its nesting', (_source, html) => {
  expect(cleanHtml(html).html).toBe(NESTED_LIST);
});

test.each([
  [
    'styles become formats',
    '<span style="font-weight:700;color:red">a<i>b</i></span><b>c</b>',
    '<p><strong>a<em>b</em>c</strong></p>',
  ],
  [
    'wrappers and empty paragraphs go',
    '<div class="x"><section><p>&nbsp;</p><p id="y">a\n b</p></section>c</div>',
    '<p>a b</p><p>c</p>',
  ],
  ['two breaks end a paragraph', 'a<br>b<br><br>c<br>', '<p>a<br>b</p><p>c</p>'],
  ['a heading by role', '<p role="heading" aria-level="3">a</p>', '<h3>a</h3>'],
  ['a heading is not made bold', '<h2 style="font-weight:700">a</h2>', '<h2>a</h2>'],
  [
    'direction and centring stay',
    '<p dir="rtl" align="center">a</p>',
    '<p dir="rtl" style="text-align:center">a</p>',
  ],
  ['hidden text goes', '<p>a<span hidden>b</span><span style="display:none">c</span></p>', '<p>a</p>'],
  [
    'code keeps its lines',
    '<pre><code><span class="k">a</span>\n  &lt;b</code></pre>',
    '<pre><code>a\n  &lt;b</code></pre>',
  ],
  [
    'a figure keeps its caption',
    '<figure><picture><img src="/a.png" alt="A" srcset="b"></picture><figcaption>B</figcaption></figure>',
    '<figure><img src="/a.png" alt="A"><figcaption>B</figcaption></figure>',
  ],
  [
    'a table keeps its spans',
    '<table border=1><tr><th colspan=2 width=9><p>a</p><p>b</p><tr><td>c<td></table>',
    '<table><tbody><tr><th colspan="2">a<br>b</th></tr><tr><td>c</td><td></td></tr></tbody></table>',
  ],
  [
    'a table for layout is unwrapped',
    '<table><tr><td><h2>a</h2><p>b</p></td></tr></table>',
    '<h2>a</h2><p>b</p>',
  ],
  ['two lists stay two', '<ul><li>a</ul><ul><li>b</ul>', '<ul><li>a</li></ul><ul><li>b</li></ul>'],
  [
    'numbers go on after a quote',
    '<ol><li>a<blockquote>b</blockquote><li>c</ol>',
    '<ol><li>a</li></ol><blockquote><p>b</p></blockquote><ol start="2"><li>c</li></ol>',
  ],
  [
    'Word’s numbering',
    wordItem(1, '3.', 'a') + wordItem(2, 'b)', 'b') + wordItem(3, 'iv.', 'c'),
    '<ol start="3"><li>a<ol start="2" type="a"><li>b<ol start="4" type="i"><li>c</li></ol></li></ol></li></ol>',
  ],
  [
    'a skipped level',
    wordItem(1, '·', 'a') + wordItem(3, '·', 'b') + wordItem(2, '·', 'c'),
    '<ul><li>a<ul><li>b</li><li>c</li></ul></li></ul>',
  ],
])('cleaning: %s', (_rule, html, clean) => {
  expect(cleanHtml(html).html).toBe(clean);
});

test('what cannot be imported is counted, and nothing that runs is left', () => {
  const comments = `<div style="mso-element:comment-list">Note</div><div><p><a href="#cmnt_ref1">[a]</a>Note</p></div>`;
  const { html, losses } = cleanHtml(`${HOSTILE}<img src="file:///a.png"><input>${comments}`);
  expect(html).toBe('<p>Trap Bait</p>');
  expect([...losses].sort()).toEqual([
    'comment',
    'drawing',
    'embed',
    'form',
    'local-picture',
    'script',
    'unsafe-link',
  ]);
});

test('cleaning tag soup keeps every word, in order', () => {
  const tags = 'p div ul ol li b span h2 blockquote figure figcaption pre br'.split(' ');
  const token = fc.constantFrom(
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    '<table><tr><td>',
    '</table>',
    '<td>',
    '#',
    '#',
    '#',
    '#',
  );
  const words = (html) => html.match(/w\d+/g);
  fc.assert(
    fc.property(fc.array(token, { maxLength: 30, size: 'max' }), (tokens) => {
      const html = tokens.map((text, index) => (text === '#' ? `w${index} ` : text)).join('');
      expect(words(cleanHtml(html).html)).toEqual(words(html));
    }),
    { seed: 6, numRuns: 1000 },
  );
});

test('a table is kept as HTML until a type claims it', () => {
  const table = '<table><tr><td>a</td><td>b</td></tr></table>';
  const own = coreRegistry();
  own.unregisterBlockType('core/table');
  expect(own.getBlockContent(readHtml(own, table).blocks[0])).toContain('<td>a</td><td>b</td>');
  own.registerBlockType('acme/table', {
    title: 'Table',
    transforms: { from: [{ type: 'raw', selector: 'table' }] },
  });
  expect(names(readHtml(own, table).blocks)).toEqual(['acme/table']);
});

test('Markdown is told from prose, and markup from a mention of it', async () => {
  expect(
    ['2 * 3 * 4', 'snake_case_name', '#1 fan', '- a dash', '1999. A year'].filter(looksLikeMarkdown),
  ).toEqual([]);
  const formOf = (text, html = '') => chooseForm({ text, html, files: [] }).form;
  expect(formOf('# Title', '<div><span># Title</span></div>')).toBe('markdown');
  expect(formOf('# Title', '<p># Title</p>')).toBe('html');
  expect(formOf(p('a'))).toBe('markup');
  expect(formOf('a', `<meta charset="utf-8">${p('a')}`)).toBe('markup');
  expect(formOf('It starts with <!-- wp:paragraph -->')).toBe('text');
  const convert = await loadMarkdown();
  expect(cleanHtml(convert('A **List<Item>**\r\n\r\n- [x] done')).html).toBe(
    '<p>A <strong>List&lt;Item&gt;</strong></p><ul><li>☑ done</li></ul>',
  );
});

test('input past a limit is refused', () => {
  expect(() => checkClip({ html: 'x'.repeat(11 * 2 ** 20), text: '', files: [] })).toThrow('10 MB');
  expect(() => readText(registry, 'a\n\n'.repeat(10_001))).toThrow('10000 blocks');
  expect(() => readHtml(registry, '<div>'.repeat(501))).toThrow('500 levels');
});

test('classic content converts, and keeps what no block takes', () => {
  const kept = '<dl><dt>Term</dt></dl>';
  const blocks = convertClassic(
    registry,
    `One\n<b>two</b>\n\nThree<div><h2 class="x">Four</h2></div><!--more-->\n\n${kept}`,
  );
  expect(names(blocks)).toEqual(['paragraph', 'paragraph', 'heading', 'more', 'html']);
  expect(blocks.map(({ attributes }) => attributes.content)).toEqual([
    'One<br><b>two</b>',
    'Three',
    'Four',
    undefined,
    kept,
  ]);

  const lossy = coreRegistry();
  lossy.registerBlockType('acme/lossy', {
    title: 'Lossy',
    transforms: { from: [{ type: 'raw', selector: 'dl' }] },
  });
  expect(names(convertClassic(lossy, '<p>a</p><dl><dt>b</dt></dl>'))).toEqual(['paragraph', 'freeform']);
});

test('a textarea changes no line end that was not edited', () => {
  const original = 'a\r\nb\nc\rd\r\ne\nf';
  expect(fromTextarea(toTextarea(original), original)).toBe(original);
  expect(fromTextarea('a\nB\nc\nd\nE\nf', original)).toBe('a\r\nB\nc\rd\r\nE\nf');
  expect(fromTextarea('a\nnew\nb\nc\nd\ne\nf', original)).toBe('a\r\nnew\r\nb\nc\rd\r\ne\nf');
});

test.skipIf(!inject('hasCorpus'))(
  'real pastes give valid blocks with the words that Gutenberg keeps',
  async () => {
    const folder = `${process.env.QUOIN_CORPUS}/paste`;
    const convert = await loadMarkdown();
    const wordsOf = (html) =>
      html.replace(/<!--.*?-->|<[^>]*>|&nbsp;|\[gallery.*?\]/gs, ' ').match(/\p{L}+/gu);
    // Gutenberg makes blocks of embeds and shortcodes, which Quoin does not have.
    for (const file of readdirSync(folder).filter(
      (name) => /-in\./.test(name) && !/iframe|shortcode/.test(name),
    )) {
      const source = readFileSync(`${folder}/${file}`, 'utf8');
      const markup = registry.serialize(
        readHtml(registry, file.endsWith('.txt') ? convert(source) : source).blocks,
      );
      expect(wordsOf(markup), file).toEqual(
        wordsOf(readFileSync(`${folder}/${file.replace(/-in\..*/, '-out.html')}`, 'utf8')),
      );
      expect(markup, file).not.toMatch(/<span|<font|mso-|style="|file:/i);
      expect(
        registry.parse(markup).filter(({ isValid }) => !isValid),
        file,
      ).toEqual([]);
    }
  },
);
