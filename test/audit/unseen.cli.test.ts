import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { audit } from '../support/quoin.js';

const page = (body) => `<!doctype html><html lang="en"><title>Shop</title><main>${body}</main></html>`;
const nameless = '<button style="width: 40px; height: 40px"></button>';
const running = (script, body = '<p>Wait</p>') => page(`${body}<script>${script}</script>`);
const moved = (location) => (response) => response.writeHead(302, { location }).end();
const slow = (body) => (response) => setTimeout(() => response.end(body), 600);

const leaving = {
  '/http': moved('/login?token=secret'),
  '/meta': page('<meta http-equiv="refresh" content="0; url=/login"><p>Wait</p>'),
  '/header': (response) => response.setHeader('refresh', '8; url=/login').end(page('<p>Wait</p>')),
  '/early': running('location.replace("/login")'),
  '/countdown': running('let left = 10; setInterval(() => --left || (location = "/login"), 1000)'),
  '/asked': running('fetch("/slow").then(() => (location = "/login"))'),
  '/router': running('setTimeout(() => history.replaceState(null, "", "/login"), 2000)'),
};
const staying = {
  '/folder': moved('/folder/'),
  '/script/': running('location.replace("index.html")'),
  '/reloads': running('if (!sessionStorage.seen) { sessionStorage.seen = 1; location.reload() }', nameless),
  '/state': running(
    'history.replaceState(null, "", "?tab=1#top"); setTimeout(() => (location = "/login"), 9e5)',
    nameless,
  ),
  '/keys': page(`${nameless}<input type="range" aria-label="Size" onchange="location = '/login'">`),
  '/loads': running(
    `fetch('/slow').then(async (reply) => (document.querySelector('p').innerHTML = await reply.text()))`,
  ),
};
const routes = {
  ...leaving,
  ...staying,
  '/login': page('<button>Log in</button>'),
  '/slow': slow(nameless),
  '/folder/': page(nameless),
  '/script/index.html': page(nameless),
  '/inner': page(nameless),
  '/blank': running('throw new Error("No such town")', '<div id="root"></div>'),
  '/fails': (response) => response.writeHead(500).end(page('<p>Sorry</p>')),
  '/colours': page(
    `<h1>Shop</h1><p id="white" style="color: #fff">Unseen</p><p id="digit" style="color: #ccc">3</p>`,
  ),
  '/doubtful': page(`<h1>Shop</h1><p id="shaded" style="background: linear-gradient(#fff, #eee)">Shaded</p>
    <p id="clear" style="color: transparent">Hidden</p>`),
  '/frames': page(`<iframe id="closed" title="Closed" sandbox src="/inner"></iframe>
    <iframe id="written" title="Written" sandbox="allow-same-origin" srcdoc='${nameless}'></iframe>
    <iframe id="scripted" title="Scripted" sandbox="allow-scripts" src="/outer"></iframe>
    <iframe title="Gone" src="/gone"></iframe>
    <iframe id="lazy" title="Lazy" loading="lazy" src="/inner" style="margin-top: 20000px"></iframe>`),
  '/outer': page('<iframe title="Nested" src="/inner"></iframe>'),
};

const server = createServer(({ url }, response) => {
  const route = routes[url.split('?')[0]];
  response.setHeader('content-type', 'text/html');
  if (typeof route === 'function') route(response);
  else response.writeHead(route ? 200 : 404).end(route);
});
let origin;
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

const auditOf = (...paths) => audit(paths.map((path) => origin + path));
const selectorsOf = (findings) => findings.map(({ selector }) => selector);

describe('a page that was not seen', () => {
  test('one that redirects, however and whenever, gives 2 and where it went', async () => {
    const { code, pages } = await auditOf(...Object.keys(leaving));
    expect(code).toBe(2);
    expect(pages.map(({ error }) => error)).toEqual(
      Object.keys(leaving).map(() => expect.stringContaining(`redirects to ${origin}/login,`)),
    );
  });

  test('one that stays the same page is audited, once it has its content', async () => {
    const { pages } = await auditOf(...Object.keys(staying));
    expect(pages.map(({ error, findings }) => error ?? findings.map(({ rule }) => rule))).toEqual(
      Object.keys(staying).map((path) => ['button-name', ...(path === '/keys' ? ['change-on-input'] : [])]),
    );
  });

  test('a blank page and an error page give 2 and the cause', async () => {
    const { pages } = await auditOf('/blank', '/fails');
    expect(pages.map(({ error }) => error)).toEqual([
      expect.stringMatching(/blank.*No such town/),
      expect.stringContaining('500'),
    ]);
  });
});

test('what axe leaves open fails if it is certain, and is otherwise listed for review', async () => {
  const [certain, doubtful] = (await auditOf('/colours', '/doubtful')).pages;
  expect([selectorsOf(certain.findings), certain.review]).toEqual([['#white', '#digit'], []]);
  expect(certain.findings[0].message).toContain('#ffffff on #ffffff');
  expect([doubtful.findings, selectorsOf(doubtful.review)]).toEqual([[], ['#shaded', '#clear']]);
});

test('sandboxed and lazy frames are audited, and one that cannot be is named', async () => {
  const [{ findings, notes }] = (await auditOf('/frames')).pages;
  expect(selectorsOf(findings)).toEqual([
    '#closed >>> button',
    '#written >>> button',
    '#scripted >>> iframe >>> button',
    '#lazy >>> button',
  ]);
  expect(notes).toEqual([
    expect.stringMatching(/“Closed”.*not the keyboard rules/),
    expect.stringMatching(/“Nested”.*not the keyboard rules/),
    expect.stringMatching(/“Gone”.*not audited: the server answered 404/),
  ]);
});
