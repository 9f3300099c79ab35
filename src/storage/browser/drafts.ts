import type { Draft, DraftStore } from '../drafts.js';
import { createDatabase, resultOf } from './database.js';
import { isPresent, showPresence, thisPage, withdrawPresence } from './presence.js';

interface Row {
  post: string;
  /** The page that last wrote it. */
  writer: string;
  draft: Draft;
}

/** Drafts in IndexedDB, shared by the stores of one `name` on an origin. Nothing is opened until it is used. */
export function createBrowserDrafts(name: string): DraftStore {
  const database = createDatabase(`quoin-drafts:${name}`, [
    ({ db }) => db.createObjectStore('drafts', { keyPath: ['post', 'draft.key'] }),
  ]);
  const reasonFor = (post: string, key: string) => JSON.stringify([name, post, key]);

  const change = (work: (drafts: IDBObjectStore) => void) =>
    database.write(['drafts'], (transaction) => {
      work(transaction.objectStore('drafts'));
      // Left to commit by itself, it would wait for an answer that a page which is closing never gets.
      transaction.commit();
    });

  return {
    async list(post) {
      const rows = await database.read(['drafts'], (transaction) =>
        resultOf<Row[]>(transaction.objectStore('drafts').getAll(IDBKeyRange.bound([post], [post, []]))),
      );
      const isInUse = await Promise.all(
        rows.map(({ writer, draft }) => !draft.reason && writer !== thisPage() && isPresent(writer)),
      );
      return rows
        .filter((_row, index) => !isInUse[index])
        .map(({ draft }) => draft)
        .sort((a, b) => b.time - a.time);
    },
    async put(post, { ...draft }) {
      let presence: Promise<void> | undefined;
      await change((drafts) => {
        if (!draft.reason) presence = showPresence(reasonFor(post, draft.key));
        drafts.put({ post, writer: thisPage(), draft } satisfies Row);
      });
      await presence;
    },
    remove: (post, key) =>
      change((drafts) => {
        drafts.delete([post, key]);
        withdrawPresence(reasonFor(post, key));
      }),
  };
}
