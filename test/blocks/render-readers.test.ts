// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/registry.js';
import { registerCoreBlocks } from '../../src/library/index.js';

const registry = createRegistry();
registerCoreBlocks(registry);
const publish = (markup, options) => registry.render(markup, { onStyles() {}, ...options });
const block = (name, html, json = {}) =>
  `<!-- wp:${name} ${JSON.stringify(json)} -->${html}<!-- /wp:${name} -->`;
const p = (text, json) => block('paragraph', `<p>${text}</p>`, json);

describe.each([true, false])('with sanitize %s, what a block leaves unfinished ends with it', (sanitize) => {
  test.each([
    ['<video src="/v.mp4" controls="" />a', /^<video [^>]*><\/video>a$/],
    ['<audio><source src="/a.mp3">a', /^<audio><source [^>]*><\/audio>a$/],
    ['a<!-- todo', /^a$/],
    ['a<b title="b', /^a$/],
    ['<a href="/x>a</a> b', /^a b$/],
    ['<iframe src="/x">a', /^(<iframe [^>]*><\/iframe>)?a$/],
    ['<script src="/x" />a', /^(<script [^>]*><\/script>)?a$/],
    ['a<textarea>b', /^a(<textarea>b<\/textarea>)?$/],
    ['<plaintext><b>', /^<pre>&lt;b&gt;<\/pre>$/],
    ['<div hidden=""><b>a', /^<div hidden=""><b>a<\/b><\/div>$/],
    ['</div>a</section>', /^a$/],
    ['<h2>a</h3>b', /^<h2>a<\/h2>b$/],
  ])('%s', async (html, expected) => {
    const render = { 'x/dynamic': () => html };
    for (const first of [block('html', html), block('x/unknown', html), '<!-- wp:x/dynamic /-->']) {
      const all = await publish(block('x/box', `<div>${first}${p('next')}</div>`), { sanitize, render });
      expect(/^<div>(.*)<p>next<\/p><\/div>$/.exec(all)?.[1]).toMatch(expected);
    }
  });

  test('a container’s own HTML does not swallow its inner blocks', async () => {
    expect(await publish(block('x/box', `<div><!-- todo ${p('a')}<video/>${p('b')}`), { sanitize })).toMatch(
      /^<div><p>a<\/p><video\/?><\/video><p>b<\/p><\/div>$/,
    );
  });

  test('two HTML blocks may still wrap those between them', async () => {
    const markup = block('html', '<aside><div>') + p('a') + block('html', '</div>') + p('b');
    expect(await publish(markup, { sanitize })).toBe('<aside><div><p>a</p></div></aside><p>b</p>');
  });
});

test.each([
  ['a\nb\r\n \r\nc', '<p>a<br>b</p><p>c</p>'],
  ['<h2>a</h2>\nb<br>\nc', '<h2>a</h2><p>b<br>c</p>'],
  ['<em>a\n\nb</em>', '<p><em>a</em></p><p><em>b</em></p>'],
  ['<blockquote>a</blockquote>', '<blockquote><p>a</p></blockquote>'],
  ['<ul>\n<li>a\nb</li>\n<li>c\n\nd</li>\n</ul>', '<ul><li>a<br>b</li><li><p>c</p><p>d</p></li></ul>'],
  ['<p>a\n\nb</p>', '<p>a</p><p>b</p>'],
  ['a\n\n<!--more-->\n\nb', '<p>a</p><p>b</p>'],
  ['<a href="/"><div>a</div></a>', '<a href="/"><div>a</div></a>'],
  ['<pre>a\n\nb</pre><svg>\n\n</svg>', '<pre>ab</pre><p><svg></svg></p>'],
  [`a\n\nb<div>c\nd</div>${p('e')}`, '<p>a</p><p>b</p><div>cd</div><p>e</p>'],
  [block('html', 'a\n\nb'), 'ab'],
])('the classic HTML %j has its paragraphs and line breaks', async (markup, html) => {
  expect((await publish(markup)).replaceAll('\n', '')).toBe(html);
});

describe('pattern overrides', () => {
  const bound = (name, key = '__default') => ({
    metadata: { name, bindings: { [key]: { source: 'core/pattern-overrides' } } },
  });
  const image = '<figure class="wp-block-image"><img src="/old.png" alt="Old"/></figure>';
  const content = [
    block('group', `<div class="wp-block-group">${p('$10', bound('Price', 'content'))}</div>`),
    block('image', image, bound('Photo')),
    p('Fixed', { metadata: { name: 'Terms' } }),
  ].join('');
  const storage = { get: async () => ({ content }) };
  const instance = (values) => `<!-- wp:block ${JSON.stringify({ ref: 1, content: values })} /-->`;

  test('each instance publishes its own values, where the stored block allows them', async () => {
    const values = {
      Price: { content: '$99' },
      Photo: { url: '/new.png', href: '/x' },
      Terms: { content: 'None' },
    };
    expect(await publish(instance(values) + instance({}), { storage })).toMatch(
      /^<div[^>]*><p>\$99<\/p><\/div><figure[^>]*><img src="\/new.png" alt="Old"><\/figure><p>Fixed<.*\$10.*old.png/,
    );
  });

  test('a value of the wrong type is passed over, and one that is unfinished hides nothing', async () => {
    expect(await publish(instance({ Price: { content: 7 } }), { storage })).toContain('$10');
    expect(await publish(instance({ Price: { content: '<!-- a' } }), { storage })).toContain('<p>Fixed</p>');
  });
});

test('templates and conditional blocks are published only through a callback', async () => {
  const parts = ['post-template', 'query-no-results', 'query-pagination', 'comments'].map((name) =>
    block(name, p(name)),
  );
  const markup = block('query', `<div>${p('News')}${parts.join('')}</div>`);
  expect(await publish(markup)).toBe('<div><p>News</p></div>');
  const render = { 'core/query-no-results': ({ content }) => content };
  expect(await publish(markup, { render })).toBe('<div><p>News</p><p>query-no-results</p></div>');
});

test('a block that is hidden on phones has a rule for that', async () => {
  const metadata = { blockVisibility: { viewport: { mobile: false, tablet: true } } };
  expect(await registry.render(p('a', { metadata }))).toBe(
    '<style>@media (width <= 480px){.wp-block-hidden-mobile{display:none!important}}</style>\n<p class="wp-block-hidden-mobile">a</p>',
  );
});
