import { isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';

// Browsers sniff pictures, fonts and media, so only the types that they insist on are listed.
const types: Record<string, string> = {
  '.html': 'text/html',
  '.htm': 'text/html',
  '.xhtml': 'application/xhtml+xml',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.vtt': 'text/vtt',
  '.wasm': 'application/wasm',
};

export interface StaticServer {
  origin: string;
  close(): void;
}

/** Over HTTP a browser guesses neither UTF-8 nor UTF-16. Any other encoding is left to the file to declare. */
function charsetOf(bytes: Buffer): string {
  if (bytes[0] && bytes[1] === 0) return '; charset=utf-16le';
  if (bytes[0] === 0 && bytes[1]) return '; charset=utf-16be';
  return isUtf8(bytes) ? '; charset=utf-8' : '';
}

/** A page in a built site asks for `/style.css` from the site's root, which may be any folder above the page. */
function candidates({ url = '/', headers }: IncomingMessage, origin: string): string[] {
  const pathOf = (address: string) => decodeURIComponent(new URL(address, origin).pathname);
  const path = pathOf(url).replace(/\/$/, '/index.html');
  const paths = [path];
  for (let from = posix.dirname(pathOf(headers.referer ?? '/')); from.length > 1; from = posix.dirname(from))
    paths.push(from + path);
  // This keeps `..` inside the folder, and `.env` and `.git` from the page's scripts.
  return paths.filter((candidate) => !/[\\/]\./.test(candidate));
}

/** Serves a folder on loopback, since module scripts and `fetch` do not work from `file:` URLs. */
export async function serveFolder(root: string): Promise<StaticServer> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const origin = `http://${host}`;

  async function find(request: IncomingMessage) {
    for (const path of request.headers.host === host ? candidates(request, origin) : []) {
      const bytes = await readFile(join(root, path)).catch(() => undefined);
      if (bytes) return { bytes, type: types[extname(path).toLowerCase()] };
    }
    return undefined;
  }

  server.on('request', async (request, response) => {
    const file = await find(request).catch(() => undefined);
    if (!file) return void response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    if (file.type) response.setHeader('content-type', file.type + charsetOf(file.bytes));
    // The browser then keeps compiled scripts from one story to the next.
    response.writeHead(200, { 'cache-control': 'max-age=3600' }).end(file.bytes);
  });
  return { origin, close: () => server.close().closeAllConnections() };
}
