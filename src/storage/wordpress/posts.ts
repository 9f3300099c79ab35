import { escapeText } from '../../html/escape.js';
import { __ } from '../../i18n/index.js';
import { deleted } from '../record-errors.js';
import { StorageError, type RecordFields, type RecordKind, type StoredRecord } from '../storage.js';
import type { Client } from './client.js';
import { bodyOf, unreadable } from './errors.js';
import { fingerprint } from './fingerprint.js';
import type { Reply } from './reply.js';
import { asFields, asText, asTime, isId, toPlainText, type Fields } from './values.js';

/** A record of any kind as WordPress has it, which calls them all posts. */
export interface Post {
  id: number;
  /** HTML. */
  title: string;
  content: string;
  excerpt?: string;
  link: string;
  status: string;
  author: unknown;
  modified: number;
}

const bases = { post: 'posts', page: 'pages', block: 'blocks', menu: 'navigation' };

export function routeOf(kind: RecordKind, id?: number): string {
  if (!Object.hasOwn(bases, kind)) throw new TypeError(`There is no kind of record called "${kind}".`);
  // An id can come from a post's markup, and must not be able to name another route.
  if (id !== undefined && !isId(id)) throw deleted();
  return `/wp/v2/${bases[kind]}${id === undefined ? '' : `/${id}`}`;
}

/** Naming the raw fields spares the site from rendering each post. */
export const POST_FIELDS = 'id,status,author,link,modified_gmt,title.raw,content.raw,excerpt.raw';

const hasMarkup = (item: unknown) => typeof asFields(asFields(item).content).raw === 'string';

export function toPost(item: unknown): Post {
  const { id, title, content, excerpt, link, status, author, modified_gmt } = asFields(item);
  // Rendered HTML in its place would be saved over the blocks.
  if (!isId(id) || !hasMarkup(item)) throw unreadable();
  return {
    id,
    title: asText(asFields(title).raw),
    content: asText(asFields(content).raw),
    excerpt: excerpt === undefined ? undefined : asText(asFields(excerpt).raw),
    link: asText(link),
    status: asText(status),
    author,
    modified: asTime(modified_gmt),
  };
}

/** Not `modified`, which misses a second save within a second, and moves when only a tag is changed. */
export const revisionOf = ({ title, content }: RecordFields): string => fingerprint(title, content);

export function toRecord(post: Post): StoredRecord {
  const { id, title, content, status } = post;
  const isUntitled = status === 'auto-draft' && title === 'Auto Draft';
  return { id, title: isUntitled ? '' : toPlainText(title), content, revision: revisionOf(post) };
}

/** A post's fields after some changes. A title that reads the same keeps its markup. */
export function withChanges(post: RecordFields, { title, content }: Partial<RecordFields>): RecordFields {
  const isSameTitle = title === undefined || title === toPlainText(post.title);
  return { title: isSameTitle ? post.title : escapeText(title), content: content ?? post.content };
}

const isMissing = ({ code }: Reply) => code === 'rest_post_invalid_id';

const menusForbidden = () =>
  new StorageError(
    'forbidden',
    __('This site opens its menus only to administrators. Ask one of them.', 'quoin'),
  );

/** Gives a post in the trash too. */
export async function readPost(client: Client, kind: RecordKind, id: number): Promise<Post | undefined> {
  if (!isId(id)) return undefined;
  const ask = (context: string) => client.send(routeOf(kind, id), { context, _fields: POST_FIELDS });
  // `edit` is refused to those who may only use a reusable block, and `view` has its markup as well.
  const reply = await ask(kind === 'block' ? 'view' : 'edit');
  if (isMissing(reply)) return undefined;
  if (kind === 'menu' && reply.code === 'rest_forbidden_context') {
    // From WordPress 6.3, those who may not change a menu get its markup in this context.
    const item = bodyOf(await ask('embed'));
    if (!hasMarkup(item)) throw menusForbidden();
    return toPost(item);
  }
  return toPost(bodyOf(reply));
}

/** The synced reusable blocks, and the unsynced ones of WordPress 6.3 and later, which are patterns. */
export async function listBlocks(client: Client): Promise<{ synced: Fields[]; unsynced: Fields[] }> {
  // The status is made from `meta`, and is blank unless that is asked for too.
  const _fields = `${POST_FIELDS},meta,wp_pattern_sync_status,wp_pattern_category`;
  const items = await client.all(routeOf('block'), { _fields });
  // A lost login gets an empty list, and no error.
  if (items.length === 0)
    await client.send(routeOf('block'), { context: 'edit', per_page: 1, _fields: 'id' });
  const isUnsynced = (item: Fields) => item.wp_pattern_sync_status === 'unsynced';
  return { synced: items.filter((item) => !isUnsynced(item)), unsynced: items.filter(isUnsynced) };
}

async function listMenus(client: Client): Promise<Fields[]> {
  const list = (context: string) => client.all(routeOf('menu'), { context, _fields: POST_FIELDS });
  try {
    return await list('edit');
  } catch (error) {
    if (asFields(error).code !== 'forbidden') throw error;
    const items = await list('embed');
    if (!items.every(hasMarkup)) throw menusForbidden();
    return items;
  }
}

export async function listPosts(client: Client, kind: RecordKind): Promise<Post[]> {
  if (kind === 'block') return (await listBlocks(client)).synced.map(toPost);
  if (kind === 'menu') return (await listMenus(client)).map(toPost);
  // A lost login makes the statuses below a bad parameter, which would hide the cause.
  bodyOf(await client.send(routeOf(kind), { context: 'edit', per_page: 1, _fields: 'id' }));
  const status = 'publish,future,draft,pending,private';
  const items = await client.all(routeOf(kind), {
    context: 'edit',
    _fields: POST_FIELDS,
    status,
  });
  return items.map(toPost);
}

export async function mayUser(client: Client, action: 'create' | 'update', kind: RecordKind, id?: number) {
  if (id !== undefined && !isId(id)) return false;
  const isOne = action === 'update' && id !== undefined;
  // Every reply has `Allow`, so no OPTIONS is needed, but other origins can read it only in an envelope.
  const query = { context: 'edit', _fields: 'id', _envelope: 1, per_page: isOne ? undefined : 1 };
  const reply = await client.send(routeOf(kind, isOne ? id : undefined), query);
  if (isMissing(reply) || (reply.status === 403 && reply.code)) return false;
  bodyOf(reply);
  if (action === 'update' && !isOne) return true;
  return /\bPOST\b/.test(reply.header('Allow') ?? 'POST');
}
