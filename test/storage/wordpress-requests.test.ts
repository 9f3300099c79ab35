// @vitest-environment node
import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { createWordPressStorage } from '../../src/storage/index.js';
import { connect, paged, PASSWORD, refusal, reply, serve, wpPost } from './wordpress-server.js';

const failureOf = (promise) => promise.then(expect.unreachable, (error) => error);
const TOKEN = Buffer.from('zoë:abcd EFGH 1234 ключ').toString('base64');

describe('the address', () => {
  test.each([
    ['', '/index.php', '/wp/v2/posts/1'],
    ['/blog/#top', '/blog/index.php', '/wp/v2/posts/1'],
    ['/blog/index.php', '/blog/index.php', '/wp/v2/posts/1'],
    ['/blog/?rest_route=/', '/blog/', '/wp/v2/posts/1'],
    ['/index.php?rest_route=', '/index.php', '/wp/v2/posts/1'],
    ['/wp-json-tips', '/wp-json-tips/index.php', '/wp/v2/posts/1'],
    ['/wp-json', '/wp-json/wp/v2/posts/1'],
    ['/blog/wp-json/wp/v2/', '/blog/wp-json/wp/v2/posts/1'],
    ['/index.php/wp-json/', '/index.php/wp-json/wp/v2/posts/1'],
  ])('"%s" leads to %s', async (path, pathname, route = pathname) => {
    const { url, requests } = await serve(() => wpPost());
    await createWordPressStorage({ url: url + path, ...PASSWORD }).get('post', 1);
    expect(requests).toMatchObject([{ pathname, route, query: { context: 'edit' } }]);
  });

  test.each([
    [{ url: 'example.com', ...PASSWORD }, /whole address/],
    [{ url: 'ftp://example.com', ...PASSWORD }, /whole address/],
    [{ url: 'https://me:EFGH@example.com', ...PASSWORD }, /must not hold a login/],
    [{ url: 'http://example.com', ...PASSWORD }, /allowInsecureHttp/],
    [{ url: 'http://localhost.example.com', ...PASSWORD }, /allowInsecureHttp/],
    [{ url: 'https://example.com' }, /give either/],
    [{ url: 'https://example.com', ...PASSWORD, nonce: 'a' }, /give either/],
    [{ url: 'https://example.com', ...PASSWORD, username: 'a:b' }, /no colon/],
    [{ url: 'https://example.com', ...PASSWORD, applicationPassword: ' ' }, /not empty/],
    [{ url: 'https://example.com', nonce: 'EFGH\n' }, /wp_create_nonce/],
    [{ url: 'https://example.com', nonce: 'a', timeout: 0 }, /timeout/],
  ])('faulty options are refused at once, and not quoted: %j', (options, message) => {
    expect(() => createWordPressStorage(options)).toThrow(message);
    expect(() => createWordPressStorage(options)).not.toThrow(/EFGH/);
  });

  test('plain HTTP is for loopback, a nonce, or a host that asks for it', () => {
    for (const options of [
      { url: 'http://localhost:8080', ...PASSWORD },
      { url: 'http://[::1]', ...PASSWORD },
      { url: 'http://example.com', nonce: 'abc' },
      { url: 'http://example.com', ...PASSWORD, allowInsecureHttp: true },
    ])
      expect(() => createWordPressStorage(options)).not.toThrow();
  });

  test('an id or a block name from a post cannot name another route', async () => {
    const { storage, requests } = await connect(() => wpPost());
    expect(await storage.get('block', '../users/me')).toBeUndefined();
    expect(await storage.media.get('../settings')).toBeUndefined();
    expect(await storage.can('update', 'menu', '1/..')).toBe(false);
    expect(await storage.dataSource.renderBlock('../users/me', {})).toBe('');
    await expect(storage.update('post', '1/..', {})).rejects.toMatchObject({ code: 'missing' });
    expect(requests).toEqual([]);
  });
});

describe('the login', () => {
  test('a password goes as UTF-8 in a header, and shows in no address, object or error', async () => {
    const { storage, requests } = await connect(({ headers }) =>
      refusal(400, 'echo', `${headers.authorization} ${PASSWORD.applicationPassword}`),
    );
    const error = await failureOf(storage.get('post', 1));
    expect(requests[0].headers.authorization).toBe(`Basic ${TOKEN}`);
    expect(error.message).toBe('The site refused it: Basic … …');
    const seen = inspect([storage, error, requests[0].url], { depth: null, showHidden: true });
    for (const secret of [TOKEN, 'EFGH']) expect(seen).not.toContain(secret);
  });

  test.each([301, 307])('a %d is not followed, by a read, a write or an upload', async (status) => {
    const other = await serve(() => wpPost());
    const { storage } = await connect(() => reply(status, '', { Location: other.url }));
    const options = { signal: new AbortController().signal, onProgress() {} };
    await expect(storage.get('post', 1)).rejects.toThrow(/another address/);
    await expect(storage.create('post', { title: '', content: 'a' })).rejects.toThrow(/another address/);
    await expect(storage.media.upload(new File(['a'], 'a.txt'), options)).rejects.toThrow(/another address/);
    expect(other.requests).toEqual([]);
  });

  test('a nonce is taken from each reply, and asked for once when it has expired', async () => {
    const { storage, requests } = await connect(
      ({ pathname, headers }) => {
        if (pathname === '/wp-admin/admin-ajax.php') return reply(200, '\ufeff0123456789');
        if (headers['x-wp-nonce'] === 'old') return refusal(403, 'rest_cookie_invalid_nonce');
        return reply(200, wpPost(), { 'X-WP-Nonce': 'fresh' });
      },
      { nonce: 'old' },
    );
    await Promise.all([storage.get('post', 1), storage.get('page', 1)]);
    await storage.get('post', 1);
    expect(requests.filter(({ query }) => query.action === 'rest-nonce')).toHaveLength(1);
    const nonces = new Set(requests.flatMap(({ headers }) => headers['x-wp-nonce'] ?? []));
    expect([...nonces]).toEqual(['old', '0123456789', 'fresh']);
  });

  test('a user who is logged out is told what to do, and the same storage works once they have', async () => {
    let isLoggedIn = false;
    const { storage } = await connect(
      ({ query, headers }) => {
        if (query.action) return isLoggedIn ? reply(200, 'abcdef0123') : reply(400, '0');
        return headers['x-wp-nonce'] === 'old' ? refusal(403, 'rest_cookie_invalid_nonce') : wpPost();
      },
      { nonce: 'old' },
    );
    await expect(storage.get('post', 1)).rejects.toMatchObject({
      code: 'unauthenticated',
      message: expect.stringContaining('Log in to the site in another tab'),
    });
    isLoggedIn = true;
    expect(await storage.get('post', 1)).toMatchObject({ id: 1 });
  });

  test('a host’s function is asked at first use, and once more for all the requests that are refused', async () => {
    const login = vi.fn(async ({ wasRefused }) =>
      wasRefused ? PASSWORD : { ...PASSWORD, applicationPassword: 'revoked' },
    );
    const { storage } = await connect(
      ({ headers }) =>
        headers.authorization.endsWith(TOKEN) ? wpPost() : refusal(401, 'incorrect_password'),
      { login },
    );
    expect(login).not.toHaveBeenCalled();
    const made = await Promise.all(
      ['a', 'b'].map((content) => storage.create('post', { title: '', content })),
    );
    expect(made).toHaveLength(2);
    expect(login.mock.calls).toEqual([[{ wasRefused: false }], [{ wasRefused: true }]]);
  });

  test('a function that fails is asked again, and one whose logins are all refused makes no loop', async () => {
    let count = 0;
    async function login() {
      if (++count === 1) throw new Error('EFGH');
      return { username: 'a', applicationPassword: `try ${count}` };
    }
    const { storage, requests } = await connect(() => refusal(401, 'incorrect_password'), { login });
    const error = await failureOf(storage.get('post', 1));
    expect(error.code).toBe('unauthenticated');
    expect(inspect(error)).not.toContain('EFGH');
    await expect(storage.get('post', 1)).rejects.toThrow(/wrong, or was revoked/);
    expect(requests).toHaveLength(2);
  });

  test('a server that drops the password gives an error, and not an empty list or a lack of permission', async () => {
    const anonymous = { code: 'rest_forbidden_context', message: 'No.', data: { status: 401 } };
    const { storage } = await connect(({ query }) => {
      if (query._envelope) return { status: 401, headers: [], body: anonymous };
      return query.context === 'edit' ? reply(401, anonymous) : paged([], 0);
    });
    await expect(storage.list('block')).rejects.toThrow(/Authorization header/);
    await expect(storage.can('create', 'post')).rejects.toMatchObject({ code: 'unauthenticated' });
  });
});

describe('replies', () => {
  const page = '<!doctype html><title>Oops</title><script type="application/ld+json">{"id":1}</script>';
  const json = JSON.stringify(wpPost('A "}" \\'));
  const dates = { Date: 'Wed, 01 May 2024 10:00:00 GMT', 'Retry-After': 'Wed, 01 May 2024 10:05:00 GMT' };

  test.each([
    ['a password prompt', reply(401, page), 'unauthenticated', /did not accept your login/],
    ['passwords off', refusal(401, 'application_passwords_disabled'), 'unauthenticated', /does not allow/],
    ['a 403', refusal(403, 'x', '<b>Not</b> you&#8217;re.'), 'forbidden', /^Not you’re\. Ask an admin/],
    ['a firewall', reply(403, page), 'forbidden', /firewall/],
    ['a 404 page', reply(404, page), 'unavailable', /not found at this address/],
    ['no route', refusal(404, 'rest_no_route'), 'unavailable', /does not offer/],
    ['a 413', reply(413, page), 'too-large', /Make it smaller/],
    ['a 429', reply(429, page), 'unavailable', /too many requests\. Try again in a minute/],
    ['a 429 in seconds', reply(429, page, { 'Retry-After': 30 }), 'unavailable', /in 30 seconds/],
    ['a 429 by date', reply(429, page, dates), 'unavailable', /in 5 minutes/],
    ['a crash', refusal(500, 'internal_server_error', page), 'unavailable', /had an error \(500\)/],
    ['a gateway', reply(502, page), 'unavailable', /had an error \(502\)/],
    ['maintenance', reply(503, page, { 'Retry-After': 600 }), 'unavailable', /maintenance.+10 minutes/],
    ['a slow gateway', reply(504, page), 'unavailable', /too long/],
    ['a full disk', reply(507, page), 'full', /no room/],
    ['a long reason', refusal(400, 'x', 'word '.repeat(999)), 'unavailable', /refused it: word .+…$/],
    ['a page with a 200', reply(200, page), 'unavailable', /could not be read/],
    ['nothing', reply(200), 'unavailable', /could not be read/],
    ['rendered content', wpPost('', '', { content: { rendered: 'a' } }), 'unavailable', /could not be read/],
    ['a dropped connection', (response) => response.destroy(), 'unavailable', /Check your connection/],
    [
      'an error that a warning has made a 200',
      reply(200, 'Warning: x\n{"code":"x","message":"No.","data":{"status":403}}'),
      'forbidden',
      /^No\. Ask/,
    ],
  ])('%s becomes a short message', async (_name, answer, code, message) => {
    const { storage } = await connect(() => answer);
    const error = await failureOf(storage.get('post', 1));
    expect(error).toMatchObject({ name: 'StorageError', code, message: expect.stringMatching(message) });
    expect(error.message).toMatch(/^[^<]{1,230}$/);
    expect(error.cause).toBeUndefined();
  });

  test('a site that never answers is given up', async () => {
    const { storage } = await connect(() => () => {}, { ...PASSWORD, timeout: 20 });
    await expect(storage.get('post', 1)).rejects.toThrow(/took too long/);
  });

  test.each([
    ['a byte order mark', `\ufeff\ufeff\r\n${json}`, 'application/json'],
    [
      'a warning',
      `<br />\n<b>Warning</b>: $a[] in {closure} "x" on line <b>3</b><br />\n${json}`,
      'text/html',
    ],
    ['output on both sides', `Notice: {"a":1}\n${json}<!-- cached [] -->`, 'application/json'],
  ])('JSON is read through %s', async (_name, text, type) => {
    const { storage } = await connect(() => reply(200, text, { 'Content-Type': type }));
    expect(await storage.get('post', 1)).toMatchObject({ title: 'A "}" \\' });
  });

  test('a list that is cut short is not taken for an empty one', async () => {
    const { storage } = await connect(() =>
      reply(200, '[{"meta":[]', { 'Content-Type': 'application/json' }),
    );
    await expect(storage.list('block')).rejects.toThrow(/could not be read/);
  });
});

describe('paged lists', () => {
  const term = (id) => ({ id, name: `T${id}` });
  const ids = async (storage) => (await storage.dataSource.getCategories()).map(({ id }) => id);

  test('every page is read by number, past an empty one, with no item twice and no link followed', async () => {
    const other = await serve(() => []);
    const pages = [[term(1), term(2)], [], [term(2), term(3)]];
    const headers = { 'X-WP-TotalPages': 3, Link: `<${other.url}>; rel="next"` };
    const { storage, requests } = await connect(({ query }) => reply(200, pages[query.page - 1], headers));
    expect(await ids(storage)).toEqual([1, 2, 3]);
    expect([requests.length, other.requests.length]).toEqual([3, 0]);
  });

  test('without a count of pages, it reads until WordPress says that there are no more', async () => {
    const { storage } = await connect(({ query }) =>
      query.page > 2 ? refusal(400, 'rest_post_invalid_page_number') : [term(Number(query.page))],
    );
    expect(await ids(storage)).toEqual([1, 2]);
  });

  test.each([
    [paged([term(1)], 51), 1],
    [[term(1)], 50],
  ])('a list past the limit is refused, and never cut short in silence', async (answer, count) => {
    const { storage, requests } = await connect(() => answer);
    await expect(ids(storage)).rejects.toThrow(/more than 5000/);
    expect(requests).toHaveLength(count);
  });
});
