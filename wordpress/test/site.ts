import { expect, inject } from 'vitest';
import { createWordPressStorage } from '../../src/storage/index.js';
import { query, runInWordPress } from '../site/php.js';

export const site = inject('site');

export const php = (body, input?) => runInWordPress(site, body, { input });

export const sql = (statement, ...values) => query(site, statement, values);

/** A post as the database has it. */
export const rowOf = async (id) => (await sql('SELECT * FROM wp_posts WHERE ID = ?', id))[0];

export function loginOf(role) {
  const { username, applicationPassword } = site.users[role];
  return { username, applicationPassword };
}

export const storageOf = (role, options = {}) =>
  createWordPressStorage({ url: `${site.url}/wp-json`, ...loginOf(role), ...options });

/** Sets something up without the adapter. A `body` makes it a POST. */
export async function rest(role, route, body?, method = body ? 'POST' : 'GET') {
  const { username, applicationPassword } = loginOf(role);
  const response = await fetch(`${site.url}/?rest_route=/wp/v2/${route}`, {
    method,
    headers: {
      Authorization: `Basic ${btoa(`${username}:${applicationPassword}`)}`,
      'Content-Type': 'application/json',
    },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${route}: ${await response.text()}`);
  return response.json();
}

export const publish = (role, title, content, route = 'posts') =>
  rest(role, route, { title, content, status: 'publish' });

/** Takes the lock, as opening the post in the site's own editor does. */
export const lock = (id, role, secondsAgo = 0) =>
  php(`update_post_meta($input[0], '_edit_lock', (time() - $input[2]) . ':' . $input[1]);`, [
    id,
    site.users[role].id,
    secondsAgo,
  ]);

export const revisionsOf = async (id) =>
  (await sql('SELECT post_content FROM wp_posts WHERE post_name = ? ORDER BY ID', `${id}-revision-v1`)).map(
    (row) => row.post_content,
  );

export const paragraph = (html) => `<!-- wp:paragraph -->\n<p>${html}</p>\n<!-- /wp:paragraph -->`;

export const failure = (code, words) => ({
  name: 'StorageError',
  code,
  message: expect.stringMatching(words),
});
