// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { connect, paged, PASSWORD, refusal, reply, wpPost } from './wordpress-server.js';

/** A site with one post. `state.filter` changes content as it is saved, and `state.hangsUp` loses the replies. */
async function withPost(title, content) {
  const state = { title, content, status: 'publish', filter: (text) => text };
  const site = await connect(({ body }) => {
    if (body) Object.assign(state, body, { content: state.filter(body.content ?? state.content) });
    if (body && state.hangsUp) return (response) => response.destroy();
    return wpPost(state.title, state.content, { status: state.status });
  });
  return { ...site, state, ...(await site.storage.get('post', 1)) };
}

describe('saving', () => {
  test('a title is plain text, and keeps its markup until it is changed', async () => {
    const { storage, state, title } = await withPost('<em>Tom</em> &amp; Jerry&#8217;s', 'a');
    expect(title).toBe('Tom & Jerry’s');
    await storage.update('post', 1, { title, content: 'b' });
    expect(state.title).toBe('<em>Tom</em> &amp; Jerry&#8217;s');
    expect(await storage.update('post', 1, { title: '<b> &amp;' })).toMatchObject({ title: '<b> &amp;' });
    expect(state).toMatchObject({ title: '&lt;b&gt; &amp;amp;', content: 'b' });
  });

  test('another’s save in the same second is a conflict, and a change of status is not', async () => {
    const { storage, state, revision } = await withPost('T', 'a');
    state.status = 'private';
    const saved = await storage.update('post', 1, { content: 'b' }, revision);
    state.content = 'theirs';
    await expect(storage.update('post', 1, { content: 'c' }, saved.revision)).rejects.toMatchObject({
      code: 'conflict',
    });
    expect(state).toMatchObject({ content: 'theirs', status: 'private' });
  });

  test('of two saves at once from one revision, the second is a conflict', async () => {
    const { storage, state, revision } = await withPost('T', 'a');
    const saves = ['b', 'c'].map((content) => storage.update('post', 1, { content }, revision));
    expect(await Promise.allSettled(saves)).toMatchObject([{ value: {} }, { reason: { code: 'conflict' } }]);
    expect(state.content).toBe('b');
  });

  test('what the site has filtered comes back as it is stored, and the next save is no conflict', async () => {
    const { storage, state, revision } = await withPost('T', 'a');
    state.filter = (text) => text.replace('<iframe>', '');
    const saved = await storage.update('post', 1, { content: 'b<iframe>' }, revision);
    expect(saved.content).toBe('b');
    expect(await storage.update('post', 1, { content: 'c' }, saved.revision)).toMatchObject({ content: 'c' });
  });

  test('a save whose answer was lost is no conflict for the next', async () => {
    const { storage, state, revision } = await withPost('T', 'a');
    state.hangsUp = true;
    await expect(storage.update('post', 1, { content: 'b' }, revision)).rejects.toThrow(/not be reached/);
    state.hangsUp = false;
    expect(state.content).toBe('b');
    expect(await storage.update('post', 1, { content: 'bc' }, revision)).toMatchObject({ content: 'bc' });
  });

  test.each(['update', 'autosave'])('an auto-draft has no title, and %s makes it a draft', async (write) => {
    const { storage, state, revision } = await withPost('Auto Draft', '');
    state.status = 'auto-draft';
    expect((await storage.get('post', 1)).title).toBe('');
    await storage[write]('post', 1, { title: '', content: 'a' }, revision);
    expect(state).toMatchObject({ status: 'draft', title: '', content: 'a' });
  });

  test('with a cookie, another user’s lock is read, and stops a save unless it is overridden', async () => {
    const { storage, requests } = await connect(
      ({ route, bytes }) => {
        if (!route.endsWith('admin-ajax.php')) return wpPost();
        if (!String(bytes).includes('_nonce=fresh'))
          return { nonces_expired: true, heartbeat_nonce: 'fresh' };
        return { server_time: 1, 'wp-check-locked-posts': { 'post-1': { name: 'A &amp; B' } } };
      },
      { nonce: 'abc' },
    );
    const { revision } = await storage.get('post', 1);
    const save = (options) => storage.update('post', 1, { content: 'b' }, revision, options);
    expect(await storage.getLock('post', 1)).toEqual({ name: 'A & B' });
    await expect(save()).rejects.toMatchObject({ code: 'locked', message: expect.stringContaining('A & B') });
    expect(requests.filter(({ body }) => body)).toEqual([]);
    await save({ overridesLock: true });
    expect(requests.at(-1).body).toEqual({ content: 'b' });
  });

  test('a post in the trash is missing, and is not written to', async () => {
    const { storage, state, revision } = await withPost('T', 'a');
    state.status = 'trash';
    expect(await storage.get('post', 1)).toBeUndefined();
    await expect(storage.update('post', 1, { content: 'b' })).rejects.toThrow(/in the trash/);
    await expect(storage.autosave('post', 1, { title: '', content: 'b' }, revision)).rejects.toThrow(/trash/);
    expect(state.content).toBe('a');
  });
});

describe('autosaves', () => {
  async function autosave(answer, login = { nonce: 'abc' }) {
    const { storage, requests, url } = await connect(
      ({ body }) => (body ? answer(url) : wpPost('<i>T</i>', 'a', { excerpt: { raw: 'Short' } })),
      login,
    );
    const { revision } = await storage.get('post', 1);
    const result = await storage.autosave('post', 1, { title: 'T', content: 'b' }, revision);
    return { result, url, sent: requests.at(-1) };
  }
  const beside = (url) => wpPost('T', 'b', { id: 9, preview_link: `${url}/?p=1&preview=true` });

  test('one beside the post keeps its excerpt and has a preview, and one of a draft is the post', async () => {
    const { result, url, sent } = await autosave(beside);
    expect(result).toEqual({ previewUrl: `${url}/?p=1&preview=true` });
    expect(sent.route).toBe('/wp/v2/posts/1/autosaves');
    expect(sent.body).toEqual({ title: '<i>T</i>', content: 'b', excerpt: 'Short' });
    expect((await autosave(() => wpPost('T', 'b'))).result.record).toMatchObject({ id: 1, content: 'b' });
  });

  test('a preview is never on another site or for a password, and no change is no error', async () => {
    expect((await autosave(() => beside('https://example.com'))).result).toEqual({});
    expect((await autosave(beside, PASSWORD)).result).toEqual({});
    expect((await autosave(() => refusal(400, 'rest_autosave_no_changes'))).result).toEqual({});
  });

  test('only the user’s own is offered, if it differs from the post and is not older', async () => {
    let own;
    const { storage } = await connect(({ route }) => {
      if (route.endsWith('/me')) return { id: 5 };
      return route.endsWith('/autosaves') ? [wpPost('T', 'theirs', { author: 6 }), own] : wpPost('T', 'a');
    });
    own = wpPost('A &amp; B', 'b', { author: 5 });
    const time = Date.UTC(2024, 4, 1, 10);
    expect(await storage.getAutosave('post', 1)).toEqual({ title: 'A & B', content: 'b', time });
    own.modified_gmt = '2024-05-01T09:59:59';
    expect(await storage.getAutosave('post', 1)).toBeUndefined();
    own = wpPost('T', 'a', { author: 5 });
    expect(await storage.getAutosave('post', 1)).toBeUndefined();
  });
});

describe('media', () => {
  const item = (id, mime_type) => ({ id, mime_type, source_url: `https://example.com/${id}` });
  const withUploads = (answer) =>
    connect((request) => (request.body ? refusal(400, 'rest_upload_no_data') : answer(request)));
  const upload = (storage, file, options) =>
    storage.media.upload(file, { signal: new AbortController().signal, onProgress() {}, ...options });

  test('a file goes whole as a form with its name and length, and tells its progress', async () => {
    const { storage, requests } = await withUploads(() => ({
      ...item(3, 'image/png'),
      title: { raw: 'A &amp; B' },
      media_details: [],
    }));
    const bytes = Buffer.alloc(700_000, 'é\r\n--');
    const steps = [];
    const made = await upload(storage, new File([bytes], '日本 "é".png'), {
      onProgress: (done) => steps.push(done),
    });
    expect(made).toEqual({ id: 3, url: 'https://example.com/3', mimeType: 'image/png', title: 'A & B' });
    expect(steps.some((done) => done > 0 && done < 1)).toBe(true);
    expect(steps).toEqual([...steps.slice(0, -1).sort(), 1]);

    const { headers, bytes: sent } = requests[1];
    expect(Number(headers['content-length'])).toBe(sent.length);
    const file = (await new Response(sent, { headers }).formData()).get('file');
    expect(file.name).toBe('日本 -é-.png');
    expect(bytes.equals(Buffer.from(await file.arrayBuffer()))).toBe(true);
  });

  test.each([
    ['Paid 40, do not share', 'Paid 40, do not share', undefined, undefined],
    ['a b c d e f g h i &hellip; Read more', 'a b c d e f g h i j', undefined, undefined],
    ['A barn', 'Paid 40', undefined, 'A barn'],
    ['A barn', '', undefined, 'A barn'],
    ['A barn', 'A barn', 'A barn', 'A barn'],
    ['Changed by a plugin', 'Paid 40', '', undefined],
  ])('a description never passes for a caption: %s, %s, %s', async (rendered, description, raw, caption) => {
    const file = {
      ...item(1, 'image/png'),
      caption: { rendered },
      description: { rendered: `<p class="attachment"><a>A barn</a></p>\n<p>${description}</p>` },
    };
    const editable = raw === undefined ? [] : [{ id: 1, caption: { raw, rendered } }];
    const { storage } = await connect(({ query }) => (query.context === 'edit' ? editable : file));
    expect((await storage.media.get(1)).caption).toBe(caption);
  });

  test('cancelling ends the request', async () => {
    const stopper = new AbortController();
    let isClosed = false;
    const { storage } = await withUploads(() => (response) => {
      response.on('close', () => (isClosed = true));
      stopper.abort();
    });
    const sending = upload(storage, new File(['a'], 'a.txt'), { signal: stopper.signal });
    await expect(sending).rejects.toMatchObject({ name: 'AbortError' });
    await expect.poll(() => isClosed).toBe(true);
  });

  test.each([
    [reply(413, '<h1>Too large</h1>'), /too large/],
    [refusal(400, 'rest_upload_no_data'), /too large/],
    [refusal(500, 'rest_upload_unknown_error', 'Über upload_max_filesize.'), /too large/],
    [refusal(500, 'rest_upload_unknown_error', 'Not this type.'), /Not this type/],
    [refusal(400, 'rest_upload_user_quota_exceeded'), /no room/],
    [(response) => response.destroy(), /cut off/],
    [{ id: 1, source_url: 'javascript:alert(1)' }, /could not be read/],
  ])('a failed upload says why: %#', async (answer, message) => {
    const { storage } = await withUploads(() => answer);
    await expect(upload(storage, new File(['a'], 'a.txt'))).rejects.toThrow(message);
  });

  test('a file is not sent for a user who may not upload', async () => {
    const { storage, requests } = await connect(() => refusal(403, 'rest_cannot_create'));
    await expect(upload(storage, new File(['a'], 'a.txt'))).rejects.toMatchObject({ code: 'forbidden' });
    expect(requests.map(({ body }) => body)).toEqual([{}]);
  });

  test('the library is asked for each type, and a type that the site ignores adds nothing', async () => {
    const { storage, requests } = await connect(({ query }) =>
      query.media_type ? paged([item(1, 'image/png')], 2) : paged([item(2, 'audio/ogg')], 9),
    );
    const list = (page) => storage.media.list({ types: ['image', 'x/y'], search: '', page });
    expect(await list(1)).toMatchObject({ items: [{ id: 1 }], hasMore: true });
    expect(await list(2)).toMatchObject({ hasMore: false });
    expect(requests[0].query.orderby).toBe('id');
  });
});

test('an unsynced reusable block is a pattern, in its own categories', async () => {
  const routes = {
    '/wp/v2/blocks': paged([
      wpPost('Synced', 'a', { wp_pattern_sync_status: '' }),
      wpPost('Mine &amp; yours', 'b', {
        id: 2,
        wp_pattern_sync_status: 'unsynced',
        wp_pattern_category: [7],
      }),
    ]),
    '/wp/v2/wp_pattern_category': paged([{ id: 7, slug: 'text', name: 'text' }]),
    '/wp/v2/block-patterns/categories': [{ name: 'text', label: 'Q &amp; A' }],
    '/wp/v2/block-patterns/patterns': [
      { name: 't/a', title: 'A', content: 'c', viewport_width: 900, block_types: ['a/b'], inserter: false },
      { name: 't/blank', title: 'Blank', content: '' },
    ],
  };
  const { storage } = await connect(({ route }) => routes[route]);
  expect(await storage.list('block')).toMatchObject([{ title: 'Synced' }]);
  expect(await storage.listPatterns()).toEqual({
    patterns: [
      {
        name: 'wordpress/block-2',
        title: 'Mine & yours',
        content: 'b',
        categories: ['wordpress/own', 'text'],
      },
      { name: 't/a', title: 'A', content: 'c', viewportWidth: 900, blockTypes: ['a/b'], inserter: false },
    ],
    categories: [
      { name: 'wordpress/own', label: 'Made on this site' },
      { name: 'text', label: 'Q & A' },
    ],
  });
});

test('a user who may not change a menu reads it where the site lets them, and is told where not', async () => {
  let content = { raw: 'links' };
  const { storage } = await connect(({ route, query }) => {
    if (query.context === 'edit') return refusal(403, 'rest_forbidden_context');
    return route.endsWith('/1') ? wpPost('M', '', { content }) : paged([wpPost('M', '', { content })]);
  });
  expect([await storage.get('menu', 1), ...(await storage.list('menu'))]).toMatchObject([
    { content: 'links' },
    { content: 'links' },
  ]);
  content = undefined;
  await expect(storage.get('menu', 1)).rejects.toThrow(/only to administrators/);
  await expect(storage.list('menu')).rejects.toThrow(/only to administrators/);
});

test('a classic menu is nested and ordered, and keeps an item whose parent is gone or is in a loop', async () => {
  const link = (id, parent, rest) => ({
    id,
    parent,
    menus: 1,
    menu_order: id,
    title: { rendered: `L${id}` },
    ...rest,
  });
  const routes = {
    '/wp/v2/menus': paged([{ id: 1, name: 'A &amp; B', locations: ['top', 'side'] }]),
    '/wp/v2/menu-locations': { top: { description: 'Header' } },
    '/wp/v2/menu-items': paged([
      link(3, 1),
      link(2, 1),
      link(1, 0, { url: '/a', target: '_blank', xfn: ['me'], classes: [''] }),
      link(4, 0, { invalid: true }),
      link(5, 4),
      link(6, 6),
      link(7, 0, { menus: 2 }),
    ]),
  };
  const { storage } = await connect(({ route }) => routes[route]);
  const bare = (id) => ({ label: `L${id}`, url: '' });
  const first = { label: 'L1', url: '/a', rel: 'me', opensInNewTab: true, children: [bare(2), bare(3)] };
  expect(await storage.listClassicMenus()).toEqual([
    { id: 1, name: 'A & B', locations: ['Header', 'side'], items: [first, bare(5), bare(6)] },
  ]);
});

test('a preview leaves out the attributes that the site’s block lacks, and learns them once', async () => {
  const { storage, requests } = await connect(({ route, body }) => {
    if (route === '/wp/v2/block-types/a/b') return { attributes: { size: {} } };
    if (route.endsWith('a/static')) return refusal(404, 'block_invalid');
    return 'later' in body.attributes
      ? refusal(400, 'rest_invalid_param')
      : { rendered: `${body.attributes.size}` };
  });
  const { renderBlock } = storage.dataSource;
  expect(await renderBlock('a/b', { size: 1, later: true })).toBe('1');
  expect(await renderBlock('a/b', { size: 2, later: true })).toBe('2');
  expect(requests).toHaveLength(4);
  expect(await renderBlock('a/static', {})).toBe('');
});

test('posts and embeds come as plain text, with the site’s own day', async () => {
  const post = {
    id: 1,
    title: { rendered: 'It&#8217;s <em>1 &lt; 2</em><script>x()</script>' },
    link: 'javascript:x()',
    date: '2024-04-30T22:30:00',
    date_gmt: '2024-05-01T02:00:00',
    excerpt: { rendered: '<p>One</p>\n<p>two [&hellip;]</p>\n' },
    _embedded: { author: [{ name: 'A &amp; B' }], 'wp:featuredmedia': [{ code: 'rest_forbidden' }] },
  };
  const { storage, requests } = await connect(({ query }) => {
    if (!query.url) return [post];
    return query.url.endsWith('&b=2')
      ? { title: '1 <2> &amp;', width: '6' }
      : refusal(404, 'oembed_invalid_url');
  });
  const query = { count: 500, orderBy: 'title', order: 'asc', categories: [2, 3] };
  expect(await storage.dataSource.getPosts(query)).toEqual([
    {
      id: 1,
      title: 'It’s 1 < 2',
      link: '',
      date: '2024-04-30T22:30:00-03:30',
      excerpt: 'One two […]',
      author: 'A & B',
    },
  ]);
  expect(requests[0].query).toMatchObject({
    per_page: '100',
    orderby: 'title',
    order: 'asc',
    categories: '2,3',
  });
  expect(await storage.resolveEmbed('https://example.com/?a=1&b=2')).toEqual({ title: '1 <2> &', width: 6 });
  expect(await storage.resolveEmbed('https://example.com/')).toBeUndefined();
});

test('permissions are read from an envelope by GET, and a firewall is no answer', async () => {
  const envelope = (Allow) => ({ status: 200, headers: { Allow }, body: [] });
  const routes = {
    '/wp/v2/posts': envelope('GET, POST'),
    '/wp/v2/blocks': envelope('GET'),
    '/wp/v2/posts/1': refusal(403, 'rest_forbidden_context'),
    '/wp/v2/pages': reply(403, '<h1>Blocked</h1>'),
  };
  const { storage, requests } = await connect(({ route }) => routes[route]);
  expect(await storage.can('create', 'post')).toBe(true);
  expect(await storage.can('create', 'block')).toBe(false);
  expect(await storage.can('update', 'post', 1)).toBe(false);
  await expect(storage.can('create', 'page')).rejects.toThrow(/firewall/);
  expect(new Set(requests.map(({ method }) => method))).toEqual(new Set(['GET']));
});
