import type { Storage } from '../storage.js';
import { listClassicMenus } from './classic-menus.js';
import { Client } from './client.js';
import { createDataSource, resolveEmbed } from './data-source.js';
import { createDrafts } from './drafts.js';
import { createMedia } from './media.js';
import type { WordPressOptions } from './options.js';
import { listPatterns } from './patterns.js';
import { listPosts, mayUser, readPost, toRecord } from './posts.js';
import { createSaving } from './saving.js';

/** A storage on a WordPress site, through its REST API. It throws for faulty options, and sends nothing until used. */
export function createWordPressStorage(options: WordPressOptions): Storage {
  const client = new Client({ ...options });
  return {
    list: async (kind) => (await listPosts(client, kind)).map(toRecord),
    async get(kind, id) {
      const post = await readPost(client, kind, id);
      return post && post.status !== 'trash' ? toRecord(post) : undefined;
    },
    ...createSaving(client),
    can: (action, kind, id) => mayUser(client, action, kind, id),
    listClassicMenus: () => listClassicMenus(client),
    listPatterns: () => listPatterns(client),
    media: createMedia(client),
    dataSource: createDataSource(client),
    resolveEmbed: (url) => resolveEmbed(client, url),
    ...(typeof indexedDB !== 'undefined' && { drafts: createDrafts(client) }),
  };
}
