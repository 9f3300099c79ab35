import { createBrowserDrafts } from '../browser/drafts.js';
import type { DraftStore } from '../drafts.js';
import type { Client } from './client.js';
import { fingerprint } from './fingerprint.js';

/** Drafts on this device, for one user of one site. Once the user is known, they need no network and no login. */
export function createDrafts(client: Client): DraftStore {
  let opening: Promise<DraftStore> | undefined;

  async function open() {
    // A nonce does not say whose it is. A name does, even while the site is down, but is not stored as it is.
    const name = await client.getUsername();
    const user = name ? fingerprint(name.toLowerCase()) : await client.getUserId();
    return createBrowserDrafts(`wordpress ${client.site.home.href} ${user}`);
  }

  const store = () =>
    (opening ??= open().catch((error: unknown) => {
      opening = undefined;
      throw error;
    }));

  return {
    list: async (post) => (await store()).list(post),
    put: async (post, draft) => (await store()).put(post, draft),
    remove: async (post, key) => (await store()).remove(post, key),
  };
}
