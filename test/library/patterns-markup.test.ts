// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { resetLocaleData, setLocaleData } from '../../src/i18n/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';
import { registerCorePatterns } from '../../src/library/patterns/index.js';

function library() {
  const registry = createRegistry();
  registerCoreBlocks(registry);
  return registry;
}
const flatten = (blocks) => blocks.flatMap((block) => [block, ...flatten(block.innerBlocks)]);
const valid = { title: 'Note', content: '<!-- wp:separator /-->' };

test('patterns and categories are registered, listed and taken away, and listeners hear of it', () => {
  const registry = createRegistry();
  const listener = vi.fn();
  registry.subscribe(listener);
  registry.registerBlockPattern('shop/note', valid);
  expect(registry.getBlockPatterns()).toEqual([{ name: 'shop/note', ...valid }]);
  expect(() => registry.registerBlockPattern('shop/note', valid)).toThrow('already registered');
  expect(registry.unregisterBlockPattern('shop/note').title).toBe('Note');
  expect(registry.unregisterBlockPattern('shop/note')).toBeUndefined();
  registry.registerBlockPatternCategory('shop', { label: 'Shop' });
  registry.unregisterBlockPatternCategory('banner');
  const categories = registry.getBlockPatternCategories();
  expect(categories.at(-1)).toEqual({ name: 'shop', label: 'Shop' });
  expect(categories.map(({ name }) => name)).not.toContain('banner');
  expect(listener).toHaveBeenCalledTimes(4);
  expect(() => registry.registerBlockPatternCategory('shop')).toThrow('"label" must be');
});

test.each([
  ['note', valid, 'name'],
  ['shop/note', undefined, 'settings'],
  ['shop/note', { ...valid, title: ' ' }, 'title'],
  ['shop/note', { ...valid, content: [] }, 'content'],
  ['shop/note', { ...valid, categories: 'text' }, 'categories'],
  ['shop/note', { ...valid, viewportWidth: NaN }, 'viewportWidth'],
  ['shop/note', { ...valid, inserter: 'no' }, 'inserter'],
])('a faulty pattern is refused by its field: %s %j', (name, settings, field) => {
  expect(() => createRegistry().registerBlockPattern(name, settings)).toThrow(
    `Pattern "${name}": "${field}" must be`,
  );
});

test("the library's patterns are valid, fit under a post's title, and are those that Gutenberg judges", () => {
  const registry = library();
  registerCorePatterns(registry);
  const judged = readFileSync('conformance/posts/patterns.html', 'utf8');
  expect(registry.getBlockPatterns()).toHaveLength(6);
  for (const { content } of registry.getBlockPatterns()) {
    const blocks = flatten(registry.parse(content));
    expect(blocks.filter(({ isValid, source }) => !isValid || source.deprecation)).toEqual([]);
    const levels = blocks.flatMap(({ attributes }) => attributes.level ?? []);
    expect(levels.join('')).toMatch(/^23*$/);
    expect(judged).toContain(content);
  }
});

test('their text is translated when it is read, and stays text', () => {
  const registry = library();
  onTestFinished(() => resetLocaleData());
  setLocaleData({ 'Key points': ['Kernpunkte'], 'In brief': ['Kurz & <gut>'] }, 'quoin');
  const { title, content } = registry.getBlockPattern('quoin/key-points');
  expect(title).toBe('Kernpunkte');
  expect(content).toContain('>Kurz &amp; &lt;gut&gt;</h2>');
});

const latest = (attributes) => `<!-- wp:latest-posts ${JSON.stringify(attributes)} /-->`;

test('latest posts are published as text, from a query that is within bounds', async () => {
  const getPosts = vi.fn(async () => [
    {
      id: 1,
      title: '<b>Ink</b>',
      link: '/ink?a="b"',
      date: '2024-03-01T00:30:00+09:00',
      author: 'Press & Co',
      excerpt: 'One two, three four',
      featuredImage: { url: '/ink.png' },
    },
    { id: 2, title: '', link: 'javascript:a()', date: 'soon', featuredImage: { url: 'javascript:a()' } },
  ]);
  const shown = {
    displayPostDate: true,
    displayAuthor: true,
    displayPostContent: true,
    displayFeaturedImage: true,
  };
  const markup = latest({
    ...shown,
    postsToShow: 900,
    excerptLength: 2,
    order: 'up',
    categories: [{ id: 3 }, null],
    anchor: 'news',
  });
  const html = await library().render(markup, { dataSource: { getPosts }, sanitize: false });
  expect(getPosts.mock.calls).toEqual([[{ count: 100, orderBy: 'date', order: 'desc', categories: [3] }]]);
  for (const part of [
    'id="news"',
    'href="/ink?a=&quot;b&quot;">&lt;b',
    '>1 March 2024</time>',
    'By Press &amp; Co',
    '>One two…</div>',
    'src="/ink.png" alt=""',
    '<li><a class="wp-block-latest-posts__post-title">Untitled post</a></li>',
  ])
    expect(html).toContain(part);
});

test('with no source or no posts nothing is published, and a bad reply is named', async () => {
  const render = (getPosts) => library().render(latest({ order: 'asc' }), { dataSource: { getPosts } });
  expect(await render(undefined)).toBe('');
  expect(await render(async () => [])).toBe('');
  await expect(render(async () => [{ title: { rendered: 'Ink' }, link: '/' }])).rejects.toThrow(
    'getPosts must give',
  );
});

test('an old list of posts keeps its bytes, and is published as the grid that it was', async () => {
  const registry = library();
  const markup = latest({ categories: '5', postLayout: 'grid', columns: 4 });
  const blocks = registry.parse(markup);
  expect(blocks[0].attributes).toMatchObject({
    categories: [{ id: 5 }],
    layout: { type: 'grid', columnCount: 4 },
  });
  expect(registry.serialize(blocks)).toBe(markup);
  const getPosts = async () => [{ id: 1, title: 'Ink', link: '/ink' }];
  expect(await registry.render(markup, { dataSource: { getPosts } })).toMatch(
    /repeat\(4,.*<ul[^>]*is-layout-grid/s,
  );
});
