import { expect, onTestFinished, test } from 'vitest';
import { PNG, upload } from '../../test/storage/contract.js';
import { failure, paragraph, php, publish, rest, site, sql, storageOf } from './site.js';

/** Adds posts straight to the database, which is a hundred times quicker. */
async function addMany(count, type, status, mimeType = '') {
  onTestFinished(() => sql("DELETE FROM wp_posts WHERE post_title LIKE 'Bulk %'"));
  await sql(
    `INSERT INTO wp_posts (post_type, post_status, post_mime_type, post_title, guid, post_author, post_date,
       post_date_gmt, post_modified_gmt, post_content, post_excerpt, to_ping, pinged, post_content_filtered)
     SELECT ?, ?, ?, CONCAT('Bulk ', seq), CONCAT(?, seq), 1, '2020-01-01', '2020-01-01', '2020-01-01',
       '', '', '', '', '' FROM seq_1_to_${count}`,
    ...[type, status, mimeType, `${site.url}/bulk-`],
  );
  return Array.from({ length: count }, (_, index) => `Bulk ${index + 1}`).sort();
}

const bulkTitles = (items) =>
  items
    .map(({ title }) => title)
    .filter((title) => title.startsWith('Bulk'))
    .sort();

test.each([
  ['post', 'post', 'draft'],
  ['block', 'wp_block', 'publish'],
])('a list of %ss goes on past its first page', async (kind, type, status) => {
  const titles = await addMany(130, type, status);
  expect(bulkTitles(await storageOf('editor').list(kind))).toEqual(titles);
});

test('the media library comes in pages, with each file once', async () => {
  const titles = await addMany(50, 'attachment', 'inherit', 'audio/mpeg');
  const { media } = storageOf('author');
  const pages = await Promise.all(
    [1, 2, 3].map((page) => media.list({ types: ['audio'], search: '', page })),
  );
  expect(pages.map(({ hasMore }) => hasMore)).toEqual([true, false, false]);
  expect(bulkTitles(pages.flatMap(({ items }) => items))).toEqual(titles);
});

test('an upload keeps a name that is not ASCII, tells its progress, and has its details as text', async () => {
  const { media } = storageOf('author');
  const progress = [];
  const item = await media.upload(new File([PNG], '日本 "語".png', { type: 'image/png' }), {
    signal: new AbortController().signal,
    onProgress: (fraction) => progress.push(fraction),
  });
  expect(item).toMatchObject({ width: 1, height: 1, title: expect.stringMatching(/^日本.*語/) });
  expect(new Uint8Array(await (await fetch(item.url)).arrayBuffer())).toEqual(PNG);
  expect([progress[0], progress.at(-1)]).toEqual([0, 1]);

  await rest('author', `media/${item.id}`, { alt_text: 'Salt & pepper', caption: 'A <em>small</em> & B' });
  expect(await media.get(item.id)).toMatchObject({ alt: 'Salt & pepper', caption: 'A small & B' });
});

test('a file of a type that the site does not take is refused with the site’s reason', async () => {
  await expect(upload(storageOf('author'), 'notes.xyz', '', 'text')).rejects.toMatchObject(
    failure('unavailable', /file type/),
  );
});

test('patterns come from plugins and from the theme, with their categories', async () => {
  const { patterns, categories } = await storageOf('author').listPatterns();
  expect(patterns).toContainEqual({
    name: 'test-site/opening-hours',
    title: 'Opening hours',
    description: 'When the shop is open.',
    categories: ['notices'],
    keywords: ['times'],
    blockTypes: ['core/paragraph'],
    content: '<!-- wp:paragraph --><p>Open 9 &ndash; 5</p><!-- /wp:paragraph -->',
  });
  expect(categories).toContainEqual({ name: 'notices', label: 'Notices & news' });
  expect(patterns.find(({ name }) => name === 'twentytwentythree/hidden-404').inserter).toBe(false);
});

test('the site shows a menu that was saved here', async () => {
  const link = (label) => `<!-- wp:navigation-link {"label":"${label}","url":"/shop"} /-->`;
  const storage = storageOf('administrator');
  const { id, revision } = await storage.create('menu', { title: 'Main', content: link('Old label') });
  await storage.update('menu', id, { content: link('Our shop') }, revision);
  const post = await publish('administrator', 'With a menu', `<!-- wp:navigation {"ref":${id}} /-->`);
  expect(post.content.rendered).toMatch(/<a [^>]*href="\/shop"[^>]*>.*Our shop/);
});

test('a classic menu has its items nested and in order, and its locations', async () => {
  const page = await publish('editor', 'Q & A', '', 'pages');
  const [id, emptyId] = await php(
    `$menu = wp_create_nav_menu('Food & drink');
     $add = fn ($position, $fields) => wp_update_nav_menu_item($menu, 0, array_combine(
       array_map(fn ($key) => "menu-item-$key", ['position', 'status', ...array_keys($fields)]),
       [$position, 'publish', ...array_values($fields)]
     ));
     $add(3, ['type' => 'post_type', 'object' => 'page', 'object-id' => $input]);
     $parent = $add(1, ['title' => 'Tea & cake', 'url' => '/tea?a=1&b=2']);
     $add(2, ['title' => 'Green', 'url' => '/green', 'parent-id' => $parent, 'target' => '_blank',
       'xfn' => 'me', 'classes' => 'one two', 'attr-title' => 'Leaves', 'description' => 'Fresh']);
     set_theme_mod('nav_menu_locations', ['primary' => $menu, 'footer' => $menu]);
     return [$menu, wp_create_nav_menu('Unused')];`,
    page.id,
  );
  const green = {
    label: 'Green',
    url: '/green',
    opensInNewTab: true,
    rel: 'me',
    className: 'one two',
    title: 'Leaves',
    description: 'Fresh',
  };
  const items = [
    { label: 'Tea & cake', url: '/tea?a=1&b=2', children: [green] },
    { label: 'Q & A', url: page.link },
  ];
  expect(await storageOf('administrator').listClassicMenus()).toEqual([
    { id, name: 'Food & drink', locations: ['Primary', 'Footer'], items },
    { id: emptyId, name: 'Unused', items: [] },
  ]);
  expect((await storageOf('editor').listClassicMenus())[0]).toMatchObject({
    locations: ['primary', 'footer'],
    items,
  });
});

test('the site renders dynamic blocks, whatever attributes it does not know', async () => {
  const { dataSource } = storageOf('author');
  const greet = (attributes) => dataSource.renderBlock('test-site/greeting', attributes);
  expect(await greet({})).toBe('<p>Hello, world.</p>');
  expect(await greet({ name: '<A>', times: 2, isLoud: true })).toBe('<p>Hello, &lt;A&gt;!</p>'.repeat(2));
  expect(await greet({ name: 'B', metadata: { name: 'Newer' } })).toBe('<p>Hello, B.</p>');
  expect(await dataSource.renderBlock('core/categories', {})).toContain('>Uncategorized</a>');
  expect(await dataSource.renderBlock('test-site/absent', {})).toBe('');
});

test('posts and categories for dynamic blocks are plain text, dated in the site’s zone', async () => {
  const category = await rest('editor', 'categories', { name: 'R & D' });
  const storage = storageOf('author');
  const image = await upload(storage, 'featured.png');
  const { id, link } = await rest('author', 'posts', {
    status: 'publish',
    title: 'Fish & <em>chips</em>',
    excerpt: 'Hot & salty',
    date_gmt: '2021-03-04T22:00:00',
    categories: [category.id],
    featured_media: image.id,
  });
  expect(await storage.dataSource.getCategories()).toContainEqual({ id: category.id, name: 'R & D' });
  const query = { count: 5, orderBy: 'date', order: 'desc', categories: [category.id] };
  expect(await storage.dataSource.getPosts(query)).toEqual([
    {
      id,
      link,
      title: 'Fish & chips',
      excerpt: 'Hot & salty',
      author: 'author',
      date: '2021-03-05T03:30:00+05:30',
      featuredImage: { url: image.url, alt: '' },
    },
  ]);
});

test('the site embeds its own posts, and nothing that it cannot look up', async () => {
  const { link } = await publish('editor', 'This & that', paragraph('Text'));
  const storage = storageOf('author');
  expect(await storage.resolveEmbed(link)).toMatchObject({
    title: 'This & that',
    provider_name: 'Test site',
  });
  expect(await storage.resolveEmbed(`${site.url}/no-such-post/`)).toBeUndefined();
});

test('a file’s description is never its caption, for its owner or for one who may not edit it', async () => {
  const description = 'Licence: paid "40" -- <b>do</b> not<br>share. [gallery] ' + 'And more. '.repeat(40);
  const ids = [];
  for (const fields of [{ description }, { description, caption: 'A barn' }, { caption: 'captioned' }]) {
    const { id } = await upload(storageOf('editor'), 'captioned.png');
    await rest('editor', `media/${id}`, fields);
    ids.push(id);
  }
  expect((await rest('author', `media/${ids[0]}`)).caption.rendered).toContain('Licence');
  for (const { media } of [storageOf('editor'), storageOf('author')]) {
    const { items } = await media.list({ types: ['image'], search: 'captioned', page: 1 });
    const listed = ids.map((id) => items.find((item) => item.id === id));
    expect(listed.map(({ caption }) => caption)).toEqual([undefined, 'A barn', 'captioned']);
    expect(await Promise.all(ids.map(media.get))).toEqual(listed);
  }
});

test('a list of posts has no text of one that needs a password', async () => {
  const fields = { title: 'Guarded', content: 'Secret', excerpt: 'Secret', password: 'x', status: 'publish' };
  const { id } = await rest('editor', 'posts', fields);
  const posts = await storageOf('editor').dataSource.getPosts({ count: 100, orderBy: 'date', order: 'desc' });
  expect(JSON.stringify(posts.find((post) => post.id === id))).toMatch(/^(?!.*Secret).*"title":"Guarded"/);
});
