import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { createWordPressStorage } from '../../src/storage/index.js';

export const PASSWORD = { username: 'zoë', applicationPassword: 'abcd EFGH 1234 ключ' };

/** A reply that is not plain JSON with a 200. */
export const reply =
  (status, body = '', headers = {}) =>
  (response) => {
    const isText = typeof body === 'string';
    response.writeHead(status, { 'Content-Type': isText ? 'text/html' : 'application/json', ...headers });
    response.end(isText ? body : JSON.stringify(body));
  };

export const refusal = (status, code, message = 'No.') => reply(status, { code, message, data: { status } });

export const paged = (items, pages = 1) => reply(200, items, { 'X-WP-TotalPages': pages });

export const wpPost = (title = 'Title', content = 'Text', rest = {}) => ({
  id: 1,
  status: 'publish',
  modified_gmt: '2024-05-01T10:00:00',
  title: { raw: title },
  content: { raw: content },
  ...rest,
});

/** A server on loopback until the test ends. `answer` gives JSON, or a function that writes the response. */
export async function serve(answer) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const chunks = [];
    try {
      for await (const chunk of incoming) chunks.push(chunk);
    } catch {
      return;
    }
    const { method, headers } = incoming;
    const { pathname, searchParams } = new URL(incoming.url, url);
    const { rest_route: route = pathname, ...query } = Object.fromEntries(searchParams);
    const bytes = Buffer.concat(chunks);
    const body = headers['content-type'] === 'application/json' ? JSON.parse(bytes) : undefined;
    const request = { method, pathname, route, query, headers, bytes, body, url: incoming.url };
    requests.push(request);
    const result = await answer(request);
    (typeof result === 'function' ? result : reply(200, result))(response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url, requests };
}

/** A storage on such a server. */
export async function connect(answer, options = PASSWORD) {
  const site = await serve(answer);
  return { ...site, storage: createWordPressStorage({ url: site.url, ...options }) };
}
