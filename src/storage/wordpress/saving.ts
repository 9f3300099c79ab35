import { escapeText } from '../../html/escape.js';
import { __ } from '../../i18n/index.js';
import { changedElsewhere, deleted } from '../record-errors.js';
import { StorageError, type RecordFields, type RecordKind, type Storage } from '../storage.js';
import type { Client } from './client.js';
import { bodyOf, itemsOf } from './errors.js';
import { createLockFinder, lockedBy } from './locks.js';
import {
  POST_FIELDS,
  readPost,
  revisionOf,
  routeOf,
  toPost,
  toRecord,
  withChanges,
  type Post,
} from './posts.js';
import { asFields, asText, toPlainText } from './values.js';

/** What one storage knows of its own writes to a record. */
interface Writes {
  queue: Promise<unknown>;
  /** What was sent and got no answer, so may have been saved: its revision, and the one that it was made from. */
  unanswered: Map<string, string | undefined>;
  /** When the autosave beside the post was made, by the site's clock. */
  autosaved?: number;
}

type Saving = Required<Pick<Storage, 'create' | 'update' | 'autosave' | 'getAutosave' | 'getLock'>>;

// An autosave's fields cannot be named in part, as in `title.raw`.
const AUTOSAVE_FIELDS = 'id,author,modified_gmt,title,content,preview_link';

export function createSaving(client: Client): Saving {
  const known = new Map<number, Writes>();
  const getLock = createLockFinder(client);

  /** One write to a record at a time, so that no write of this storage comes between another's check and its POST. */
  function inTurn<T>(id: number, write: (writes: Writes) => Promise<T>): Promise<T> {
    const writes = known.get(id) ?? { queue: Promise.resolve(), unanswered: new Map<string, string>() };
    known.set(id, writes);
    const result = writes.queue.then(() => write(writes));
    writes.queue = result.catch(() => undefined);
    return result;
  }

  /** WordPress has no conditional update, so the post is read and compared just before it is written. */
  async function prepare(
    writes: Writes,
    kind: RecordKind,
    id: number,
    changes: Partial<RecordFields>,
    revision?: string,
  ) {
    const post = await readPost(client, kind, id);
    if (!post) throw deleted();
    // WordPress would take the change, and the user would think it safe in a post that is about to be purged.
    if (post.status === 'trash')
      throw new StorageError(
        'missing',
        __('It is in the trash. Restore it on the site, then try again.', 'quoin'),
      );
    const next = withChanges(post, changes);
    const current = revisionOf(post);
    const isUpToDate = revision === undefined || revision === current;
    const isOwnWork = writes.unanswered.has(current) && writes.unanswered.get(current) === revision;
    if (!isUpToDate && !isOwnWork) throw changedElsewhere();
    // WordPress trims a title.
    writes.unanswered.set(revisionOf({ ...next, title: next.title.trim() }), revision);
    return { post, next };
  }

  function sendAutosave(kind: RecordKind, { id, excerpt }: Post, { title, content }: RecordFields) {
    // A field that is left out is blank in the autosave, and restoring that on the site would wipe the post's.
    const body = { title, content, excerpt };
    return client.send(`${routeOf(kind, id)}/autosaves`, { _fields: AUTOSAVE_FIELDS }, { body });
  }

  async function sendPost(kind: RecordKind, id: number | undefined, body: object): Promise<Post> {
    return toPost(bodyOf(await client.send(routeOf(kind, id), { _fields: POST_FIELDS }, { body })));
  }

  /**
   * The one sign of the lock that a password gets: the autosave of one's own draft goes into it unless another user
   * holds the lock. The text is then kept beside the post.
   */
  async function isOwnDraftLocked(
    writes: Writes,
    kind: RecordKind,
    post: Post,
    next: RecordFields,
    revision: string,
  ) {
    if ((kind !== 'post' && kind !== 'page') || !/^(auto-)?draft$/.test(post.status)) return false;
    if (!(await client.getUsername()) || post.author !== (await client.getUserId())) return false;
    const reply = await sendAutosave(kind, post, next);
    // A site that refuses autosaves may still take the save.
    if (reply.status >= 300) return reply.code === 'rest_autosave_no_changes';
    const saved = toPost(bodyOf(reply));
    if (saved.id === post.id) writes.unanswered.set(revisionOf(saved), revision);
    else writes.autosaved = saved.modified;
    return saved.id !== post.id;
  }

  /** A preview needs the cookie of the very login that made it, which a password does not have. */
  async function toPreview(link: unknown): Promise<{ previewUrl?: string }> {
    const url = URL.canParse(asText(link)) ? new URL(asText(link)) : undefined;
    if (url?.origin !== client.site.home.origin || !/^https?:$/.test(url.protocol)) return {};
    return (await client.getUsername()) ? {} : { previewUrl: url.href };
  }

  return {
    async create(kind, { title, content }) {
      // A reusable block or a menu shows on the site only if it is published, and has no page of its own.
      const status = kind === 'block' || kind === 'menu' ? 'publish' : 'draft';
      const body = { title: escapeText(title), content, status };
      const made = await sendPost(kind, undefined, body);
      // WordPress makes a revision only of an update, and a draft's first autosave would write over this text.
      if (status === 'draft') await sendPost(kind, made.id, {}).catch(() => undefined);
      return toRecord(made);
    },

    update: (kind, id, changes, revision, { overridesLock } = {}) =>
      inTurn(id, async (writes) => {
        const heedsLock = revision !== undefined && !overridesLock;
        const lock = heedsLock && (await getLock(kind, id));
        if (lock) throw lockedBy(lock);
        const { post, next } = await prepare(writes, kind, id, changes, revision);
        if (heedsLock && (await isOwnDraftLocked(writes, kind, post, next, revision))) throw lockedBy({});
        const body = {
          title: next.title === post.title ? undefined : next.title,
          content: changes.content,
          // WordPress hides an auto-draft, and purges it after a week.
          status: post.status === 'auto-draft' ? 'draft' : undefined,
        };
        const saved = await sendPost(kind, id, body);
        writes.unanswered.clear();
        // An autosave from the same second would pass for newer than the post. The save stands even if this fails.
        if (writes.autosaved === saved.modified)
          await sendAutosave(kind, saved, saved).catch(() => undefined);
        writes.autosaved = undefined;
        return toRecord(saved);
      }),

    autosave: (kind, id, fields, revision) =>
      inTurn(id, async (writes) => {
        const { post, next } = await prepare(writes, kind, id, fields, revision);
        if (post.status === 'auto-draft') await sendPost(kind, id, { status: 'draft' });
        const reply = await sendAutosave(kind, post, next);
        if (reply.code === 'rest_autosave_no_changes') return toPreview(post.link);
        const saved = toPost(bodyOf(reply));
        const preview = await toPreview(asFields(reply.body).preview_link);
        // The autosave of one's own draft is the draft.
        if (saved.id === id) {
          writes.unanswered.clear();
          return { record: toRecord(saved), ...preview };
        }
        writes.autosaved = saved.modified;
        return preview;
      }),

    getLock,

    async getAutosave(kind, id) {
      const post = await readPost(client, kind, id);
      if (!post || post.status === 'trash') return undefined;
      const query = { context: 'edit', _fields: AUTOSAVE_FIELDS };
      const all = itemsOf(await client.send(`${routeOf(kind, id)}/autosaves`, query));
      // With times in whole seconds, a tie is offered: that can be declined, while a loss cannot be undone.
      const newer = all.filter((item) => {
        const autosave = toPost(item);
        return autosave.modified >= post.modified && revisionOf(autosave) !== revisionOf(post);
      });
      if (newer.length === 0) return undefined;
      const user = await client.getUserId();
      const own = newer.find((item) => asFields(item).author === user);
      if (!own) return undefined;
      const { title, content, modified } = toPost(own);
      return { title: toPlainText(title), content, time: modified };
    },
  };
}
