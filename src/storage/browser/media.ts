import { findMedia, readMedia, type MediaDetails } from '../local-media.js';
import type { MediaHost } from '../media.js';
import { resultOf, type Database } from './database.js';

type Row = MediaDetails & { id: number };

// The files are apart from their details, so that a search does not load them all.
const STORES = ['media', 'files'];

const withUrl = async (transaction: IDBTransaction, row: Row) => ({
  ...row,
  url: await resultOf<string>(transaction.objectStore('files').get(row.id)),
});

export function createBrowserMedia(database: Database): MediaHost {
  return {
    async upload(file, { signal }) {
      const { url, ...details } = await readMedia(file);
      signal.throwIfAborted();
      return database.write(STORES, async (transaction) => {
        const id = await resultOf<number>(transaction.objectStore('media').add(details));
        transaction.objectStore('files').put(url, id);
        return { ...details, id, url };
      });
    },
    get: (id) =>
      database.read(STORES, async (transaction) => {
        if (!Number.isInteger(id)) return undefined;
        const row = await resultOf<Row | undefined>(transaction.objectStore('media').get(id));
        return row && withUrl(transaction, row);
      }),
    list: (query) =>
      database.read(STORES, async (transaction) => {
        const { items, hasMore } = findMedia(
          await resultOf<Row[]>(transaction.objectStore('media').getAll()),
          query,
        );
        return { items: await Promise.all(items.map((row) => withUrl(transaction, row))), hasMore };
      }),
  };
}
