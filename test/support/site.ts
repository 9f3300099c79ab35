import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

export const html = (body, title = 'Site') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><main><h1>Site</h1>${body}</main></html>`;

/**
 * Serves for as long as the test runs, and keeps the requests. `answer(url, request)` gives a body, or
 * `[status, headers, body]`, or nothing for a 404.
 */
export async function serveSite(answer) {
  const requests = [];
  const server = createServer((request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url, headers });
    const given = answer(new URL(url, origin), request) ?? [404, {}, 'Not found'];
    const [status, more, body] = Array.isArray(given) ? given : [200, {}, given];
    response.writeHead(status, { 'content-type': 'text/html', ...more }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin, requests };
}
