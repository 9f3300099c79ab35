import { __, sprintf } from '../../i18n/index.js';
import { StorageError, type PostLock, type RecordKind } from '../storage.js';
import type { Client } from './client.js';
import { readPost, routeOf } from './posts.js';
import { asFields, asList, asText, asTime, isId, toLine, withoutBlanks, type Fields } from './values.js';

/** How long WordPress's lock lasts after its holder was last heard from. */
const LOCK_MS = 150_000;

export function lockedBy({ name }: PostLock): StorageError {
  const message = name
    ? // translators: %s is a person's name.
      sprintf(__('%s is editing it on the site.', 'quoin'), name)
    : __('Someone else is editing it on the site.', 'quoin');
  return new StorageError('locked', message);
}

/** Gives who else is editing a post, as far as the site will say. The REST API has no word of the lock itself. */
export function createLockFinder(
  client: Client,
): (kind: RecordKind, id: number) => Promise<PostLock | undefined> {
  let nonce = 'expired';

  /** Asks as the site's own list of posts does. An expired nonce is answered with a new one, and nothing else. */
  async function askHeartbeat(id: number): Promise<Fields | undefined> {
    for (let tries = 0; tries < 2; tries++) {
      const reply = await client.sendAjax({
        action: 'heartbeat',
        _nonce: nonce,
        'data[wp-check-locked-posts][]': `post-${id}`,
      });
      nonce = asText(reply?.heartbeat_nonce) || nonce;
      if (reply?.nonces_expired) continue;
      return reply?.server_time && reply['wp-auth-check'] !== false ? reply : undefined;
    }
    return undefined;
  }

  /** Unsaved changes that another user has only just autosaved show that they have the post open. */
  async function findFreshAutosave(kind: RecordKind, id: number): Promise<PostLock | undefined> {
    const reply = await client.send(`${routeOf(kind, id)}/autosaves`, { _fields: 'author,modified_gmt' });
    const autosaves = asList(reply.body).map(asFields);
    const since = (time: number) => autosaves.filter(({ modified_gmt }) => asTime(modified_gmt) > time);
    const start = (Date.parse(reply.header('Date') ?? '') || Date.now()) - LOCK_MS;
    if (since(start).length === 0) return undefined;
    const [post, user] = await Promise.all([readPost(client, kind, id), client.getUserId()]);
    const other = post && since(Math.max(start, post.modified)).find(({ author }) => author !== user)?.author;
    if (!isId(other)) return undefined;
    const { body } = await client.send(`/wp/v2/users/${other}`, { _fields: 'name' });
    return withoutBlanks({ name: toLine(asFields(body).name) });
  }

  return async (kind, id) => {
    const heartbeat = await askHeartbeat(id);
    const holder = asFields(heartbeat?.['wp-check-locked-posts'])[`post-${id}`];
    if (holder) return withoutBlanks({ name: toLine(asFields(holder).name) });
    return heartbeat ? undefined : findFreshAutosave(kind, id);
  };
}
