import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { audit } from '../support/quoin.js';
import { faulty, sound } from './explore/cases.js';

const pageOf = (body) => `<!doctype html><html lang="en"><title>Example</title>
  <style>button, a, [role] { min-height: 24px } a { display: inline-block }</style>
  <main><h1>Example</h1>${body}</main></html>`;

describe('exploring a local file', () => {
  const bodies = {
    ...sound,
    ...Object.fromEntries(Object.entries(faulty).map(([name, [body]]) => [name, body])),
  };
  let folder, pages;
  const fileOf = (name) => join(folder, `${name.replaceAll(' ', '-')}.html`);

  function resultsOf(name) {
    const { error, findings, review } = pages.find(({ id }) => fileOf(name).endsWith(id.split('/').at(-1)));
    expect(error).toBeUndefined();
    return [
      ...findings.map(({ rule }) => rule),
      ...review.filter(({ source }) => source === 'keyboard').map(({ rule }) => `${rule}?`),
    ];
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'quoin-explore-'));
    for (const [name, body] of Object.entries(bodies)) writeFileSync(fileOf(name), pageOf(body));
    ({ pages } = await audit([...Object.keys(bodies).map(fileOf), '--workers', '4']));
  }, 240_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(Object.entries(faulty))('finds %s', (name, [, ...rules]) => {
    expect(resultsOf(name)).toEqual(rules);
  });

  test.each(Object.keys(sound))('has nothing to say of %s', (name) => {
    expect(resultsOf(name)).toEqual([]);
  });

  test('--no-explore presses no button', async () => {
    const { code } = await audit([fileOf('a dialog behind an ordinary button'), '--no-explore']);
    expect(code).toBe(0);
  });
});

test('nothing that exploring presses writes to the server, leaves the page or fails the run', async () => {
  const heard = [];
  const post = (name) => `fetch('/wrote/${name}', { method: 'POST' })`;
  const pages = {
    '/': readFileSync(join(import.meta.dirname, 'explore/writes.html')),
    '/frame': pageOf(
      `<button onclick="${post('frame')}; location = '/wrote/frame-left'">Save the frame</button>`,
    ),
    '/foreign': pageOf(`<script>onmessage = () => ${post('foreign')}</script>`),
    '/next': pageOf(`<script>fetch('/read/next', { method: 'POST' })</script>`),
  };
  const server = createServer(({ url }, response) => {
    if (/^\/(wrote|read)\//.test(url)) heard.push(url);
    response.writeHead(200, { 'content-type': 'text/html' }).end(pages[url] ?? '');
  });
  let sockets = 0;
  server.on('upgrade', ({ headers }, socket) => {
    const accept = createHash('sha1').update(
      `${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`,
    );
    socket.write(
      `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept.digest('base64')}\r\n\r\n`,
    );
    sockets++;
    // A frame of text starts so. The others only close the socket.
    socket
      .on('data', ([first]) => (first === 0x81 ? heard.push('a message') : socket.end()))
      .on('error', () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;

  const result = await audit([`${origin}/`, `${origin}/next`, '--explore', '--workers', '1']);

  expect(result.pages.map(({ error, findings }) => error ?? findings)).toEqual([[], []]);
  expect(result.pages[0].notes).toEqual(['A script threw when a button was pressed: No such town']);
  expect(sockets).toBeGreaterThan(1);
  // The last button shows that every one was pressed. The next page, which is loaded twice, may post as it loads.
  expect(heard).toEqual(['/read/last', '/read/next', '/read/next']);
});
