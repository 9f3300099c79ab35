import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { audit, folderOf, quoin } from '../support/quoin.js';
import { html, serveSite } from '../support/site.js';

const nameless = (id) => `<button id="${id}" style="width: 40px; height: 40px"></button>`;
const links = (...all) =>
  all.map((one) => `<p>${one.startsWith('<') ? one : `<a href="${one}">Another page</a>`}</p>`).join('');
const redirect = (location, headers = {}) => [302, { location, ...headers }, ''];
const pathsOf = (pages) => pages.map(({ url }) => url.replace(/^http:\/\/[^/]*/, ''));
const named = (findings = []) => findings.map(({ rule, selector }) => `${rule} ${selector}`);

test('headers reach the audited origin alone, even by way of a redirect, and no report', async () => {
  const [token, cookie, key] = ['tok.9f8e7d6c5b4a39281706', 's3ss10n-4242424242', 'k3y-0123456789'];
  const other = await serveSite(() => html('Elsewhere'));
  const site = await serveSite(({ pathname }, { headers }) => {
    if (headers.authorization !== `Bearer ${token}` || !headers.cookie?.includes(cookie))
      return [401, {}, 'No'];
    if (pathname === '/away') return redirect(`${other.origin}/landing`);
    if (pathname === '/hop') return redirect('/data');
    if (pathname === '/data') return 'Data';
    if (pathname !== '/') return undefined;
    const script = `fetch('/away', { mode: 'no-cors' }); fetch('/hop'); throw new Error('${cookie} ' + location.search)`;
    return html(
      `<img alt="" src="${other.origin}/pixel"><p>${token}</p>${nameless(token)}<script>${script}</script>`,
      token,
    );
  });
  const cwd = folderOf({});
  const { code, stdout, stderr } = await quoin(
    ['audit', `${site.origin}/?api_key=${key}`, `${site.origin}/away`, '--output', 'report.html'].concat([
      '--header',
      `Authorization: Bearer ${token}`,
      '--header',
      `Cookie: session=${cookie}`,
    ]),
    { cwd },
  );
  const report = readFileSync(join(cwd, 'report.html'), 'utf8');
  expect([code, stdout]).toEqual([2, expect.stringMatching(/button-name/)]);
  expect(stdout).toContain(`It redirects to ${other.origin}/landing`);
  expect(report).toContain('It shows a credential, so it has no picture.');
  expect(stdout + stderr + report).not.toMatch(/9f8e7d6c|42424242|0123456789|data:image/);
  expect(site.requests.find(({ url }) => url === '/data').headers.authorization).toContain(token);
  expect(other.requests.map(({ url }) => url)).toEqual(expect.arrayContaining(['/pixel', '/landing']));
  expect(other.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
});

test('a set-up script logs in once, and every kind of storage reaches every page', async () => {
  const open = `const opening = indexedDB.open('auth');
    opening.onupgradeneeded = () => opening.result.createObjectStore('keys');
    const store = () => opening.result.transaction('keys', 'readwrite').objectStore('keys');`;
  const site = await serveSite(({ pathname }, { method, headers }) => {
    if (pathname === '/session') return [200, { 'set-cookie': 'sid=c00k1e-998877; HttpOnly' }, method];
    if (pathname === '/login')
      return html(`<label>Password <input type="password"></label><button>Sign in</button><script>${open}
        document.querySelector('button').onclick = async () => {
          await fetch('/session', { method: 'POST' });
          localStorage.token = document.querySelector('input').value;
          sessionStorage.token = 'tab-5544332211';
          store().put('idb', 'key').onsuccess = () => (document.title = 'In');
        };</script>`);
    if (!headers.cookie) return redirect('/login');
    // It ends the session when it has been idle.
    return html(`<script>${open}
      setTimeout(() => fetch('/session', { method: 'DELETE' }), 25000);
      opening.onsuccess = () => (store().get('key').onsuccess = ({ target }) => {
        document.title = [localStorage.token, sessionStorage.token, target.result].join(' ');
        document.body.id = 'ready';
        localStorage.clear();
      });</script>`);
  });
  const cwd = folderOf({
    'ci/login.js': `module.exports = async (page) => {
      await page.goto('/login');
      await page.getByLabel('Password').pressSequentially('letterpress');
      await page.getByRole('button').click();
      await page.waitForFunction('document.title === "In"');
    }`,
    'ci/audit.json': JSON.stringify({
      baseURL: site.origin,
      setup: 'login.js',
      waitFor: '#ready',
      targets: ['/a', '/b', { url: '/login', signedOut: true, waitFor: 'input' }],
    }),
  });
  const { pages } = await audit(['--config', 'ci/audit.json', '--workers', '1'], { cwd });
  expect(pages.map(({ title, error }) => error ?? title)).toEqual([
    '[hidden] [hidden] idb',
    '[hidden] [hidden] idb',
    'Site',
  ]);
  expect(site.requests.filter(({ url }) => url === '/session').map(({ method }) => method)).toEqual(['POST']);
});

test('a crawl follows what is safe, with a session whose cookie changes at each page', async () => {
  let session = 0;
  const site = await serveSite(({ pathname, searchParams }, { headers }) => {
    const body = {
      '/': links(
        ...['/list?page=1', '/old', '/gone', '/report', '/leave', '/logout', '/posts/1/delete', '/a.pdf'],
        ...['<a href="/bye">Sign out</a>', '<a href="/posts/2" data-method="delete">Second post</a>'],
        ...['/#top', '/?utm_source=x'],
      ),
      '/list': links(...[1, 2, 3, 4, 5, 6, 7].map((more) => `/list?page=${searchParams.get('page') * more}`)),
      '/new': 'New',
    }[pathname];
    if (pathname === '/old') return redirect('/new');
    if (pathname === '/leave') return redirect('/logout');
    if (pathname === '/report') return [200, { 'content-disposition': 'attachment' }, 'a,b'];
    if (!body) return undefined;
    if (headers.cookie !== `sid=${session}`) return redirect('/login');
    return [200, { 'set-cookie': `sid=${++session}; HttpOnly` }, html(body)];
  });
  const state = { cookies: [{ name: 'sid', value: '0', domain: '127.0.0.1', path: '/', httpOnly: true }] };
  const { pages, notes } = await audit(
    [site.origin, '--crawl', '--storage-state', 'state.json', '--workers', '1', '--max-pages', '4'],
    {
      cwd: folderOf({ 'state.json': JSON.stringify(state) }),
    },
  );
  expect(pages.map(({ error }) => error)).toEqual(Array(4).fill(undefined));
  expect(pathsOf(pages)).toEqual(['/', '/list?page=1', '/list?page=2', '/list?page=3']);
  expect(site.requests.filter(({ url }) => /logout|bye|posts|pdf/.test(url))).toEqual([]);
  expect(notes.map((note) => note.replaceAll(site.origin, ''))).toEqual([
    'The crawl left out 2 addresses that may log out: /logout, /bye',
    'The crawl left out 2 addresses that may change or delete something: /posts/1/delete, /posts/2',
    'The crawl left out 2 addresses that may be a download: /a.pdf, /report',
    expect.stringContaining('past the limit of 5 queries for one path: /list?page=6, /list?page=7'),
    'The crawl left out 1 address that the server does not have: /gone',
    'The crawl left out 3 addresses past the limit of 4 pages (--max-pages): /list?page=4, /list?page=5, /new',
  ]);
});

test("a sitemap's index is read, gzipped and behind a header, and keeps to its origin", async () => {
  const other = await serveSite(() => html('Elsewhere'));
  const list = (root, entry, places) =>
    `<?xml version="1.0"?><${root}>${places.map((place) => `<${entry}><loc>${place}</loc></${entry}>`).join('')}</${root}>`;
  const site = await serveSite(({ pathname, origin }, { headers }) => {
    if (headers['x-key'] !== 'open-sesame') return [403, {}, ''];
    if (pathname === '/sitemap.xml')
      return list('sitemapindex', 'sitemap', [`${origin}/1.xml.gz`, `${origin}/sitemap.xml`]);
    if (pathname === '/public.xml') return list('urlset', 'url', [other.origin]);
    if (pathname !== '/1.xml.gz') return html('Page');
    const places = [
      `\n ${origin}/a?b=1&amp;c=2 `,
      `${other.origin}/x`,
      `<![CDATA[${origin}/b]]>`,
      `${origin}/c`,
    ];
    return gzipSync(list('urlset', 'url', places));
  });
  const targets = ['/sitemap.xml', '/public.xml'].map((path) => site.origin + path);
  const { pages, notes } = await audit([...targets, '--header', 'X-Key: open-sesame', '--max-pages', '2']);
  expect(pathsOf(pages)).toEqual(['/public.xml', '/a?b=1&c=2', '/b']);
  expect(pages.map(({ error }) => error)).toEqual([
    expect.stringContaining('--base-url'),
    undefined,
    undefined,
  ]);
  expect(notes).toEqual([
    `The sitemap left out 1 address on another origin: ${other.origin}/x`,
    `The sitemap left out 2 addresses past the limit of 2 pages (--max-pages): ${site.origin}/c, ${site.origin}/sitemap.xml`,
  ]);
  expect(other.requests).toEqual([]);
});

test('a config reaches states, excludes, waives and sets what fails, under the flags', async () => {
  const fake = (id) => `<div id="${id}" style="cursor: pointer" onclick="">Chat with us</div>`;
  const cwd = folderOf({
    'a.html': html(`<div id="chat">${nameless('in-chat')}${fake('fake')}</div>
      <div class="old">${nameless('old')}</div><p id="faint" style="color: #ccc">Faint</p>
      <button style="height: 40px" onclick="setTimeout(() => (more.hidden = false), 200)">More</button>
      <div id="more" hidden>${nameless('late')}</div>`),
    'quoin.config.mjs': `export default {
      explore: false,
      failOn: 'minor',
      exclude: ['#chat', '.absent'],
      waive: [
        { rule: 'button-name', selector: '.old', reason: 'It goes in May.' },
        { rule: 'color-contrast', page: 'more', reason: 'It is told once.' },
      ],
      targets: [
        { url: 'a.html', failOn: 'minor' },
        { url: 'a.html', name: 'more', steps: [{ click: 'text=More' }], waitFor: '#late' },
        { url: 'a.html', name: 'broken', steps: [{ press: 'Tab' }, { fill: '#faint', value: 'hunter22' }] },
      ],
    }`,
  });
  const { pages, stdout } = await audit(['--fail-on', 'critical'], { cwd });
  expect(pages.map(({ id }) => id)).toEqual(['a.html', 'a.html (more)', 'a.html (broken)']);
  expect(pages.slice(0, 2).map((page) => [page.findings, page.warnings, page.waived].map(named))).toEqual([
    [[], ['color-contrast #faint'], ['button-name #old']],
    [['button-name #late'], [], ['button-name #old', 'color-contrast #faint']],
  ]);
  expect(pages[0].notes).toEqual(['#chat is excluded, so no rule checked it.']);
  expect(pages[2].error).toMatch(/^Step 2 \(fill\) failed/);
  expect(stdout).not.toContain('hunter22');
});

test("a config's headers do not go to another site that is named on the command line", async () => {
  const other = await serveSite(() => html('Elsewhere'));
  const config = { baseURL: 'http://localhost:1', headers: { 'X-Key': 'open-sesame' } };
  const { code, stderr } = await audit([other.origin], {
    cwd: folderOf({ 'quoin.config.json': JSON.stringify(config) }),
  });
  expect([code, stderr]).toEqual([0, expect.stringContaining('so it is not used')]);
  expect(other.requests.filter(({ headers }) => headers['x-key'])).toEqual([]);
});

test.each([
  [['--header', 'hunter22'], 'A header needs a name'],
  [['--header', 'Authorization:', 'Bearer', 'hunter22'], 'authorization has no value'],
  [['--storage-state', 'cut.json'], 'cut.json: It is not valid JSON'],
  [['--storage-state', 'typo.json'], 'It is not a storage state'],
  [['--setup', 'gone.js'], 'gone.js: There is no such file'],
  [['--config', 'typo.json'], 'There is no option "targets[0].waitfor". Did you mean waitFor?'],
  [['--fail-on', 'high'], '--fail-on must be one of'],
])('%j is refused with its cause, and no credential', async (args, cause) => {
  const cwd = folderOf({
    'cut.json': '{ "cookies": hunter22',
    'typo.json': '{ "targets": [{ "url": "a.html", "waitfor": "main" }] }',
  });
  const { code, stderr } = await quoin(['audit', 'a.html', ...args], { cwd });
  expect([code, stderr.includes('hunter22'), stderr]).toEqual([2, false, expect.stringContaining(cause)]);
});
