import { KEPT_FILE } from '../../blocks/kept-files.js';
import { extensionOf } from '../inline-files.js';
import { findMedia, readMedia, type MediaDetails } from '../local-media.js';
import type { MediaHost } from '../media.js';
import { resultOf, type Database } from './database.js';
import { randomId } from './random-id.js';

/** `url` is the address that posts have for it. */
export type MediaRow = MediaDetails & { id: number; url: string };

// The files are apart from their details, so that a search does not load them all.
const STORES = ['media', 'files'];

/** It is random, so that markup from another browser never shows a file of this one. */
export const newAddress = (mimeType: string) => `${KEPT_FILE}${randomId()}.${extensionOf(mimeType)}`;

export async function addFile(
  transaction: IDBTransaction,
  details: Omit<MediaRow, 'id'>,
  data: string,
): Promise<MediaRow> {
  const id = await resultOf<number>(transaction.objectStore('media').add(details));
  transaction.objectStore('files').put(data, id);
  return { ...details, id };
}

export function createBrowserMedia(database: Database): MediaHost {
  const read = <T>(ask: (media: IDBObjectStore) => IDBRequest) =>
    database.read(['media'], (transaction) => resultOf<T>(ask(transaction.objectStore('media'))));
  return {
    async upload(file, { signal }) {
      const { url: data, ...details } = await readMedia(file, signal);
      const row = { ...details, url: newAddress(details.mimeType) };
      return database.write(STORES, (transaction) => addFile(transaction, row, data));
    },
    get: async (id) =>
      Number.isInteger(id) ? read<MediaRow | undefined>((media) => media.get(id)) : undefined,
    list: async (query) => findMedia(await read<MediaRow[]>((media) => media.getAll()), query),
    resolve: (address) =>
      database.read(STORES, async (transaction) => {
        const id = await resultOf<number | undefined>(
          transaction.objectStore('media').index('url').getKey(address),
        );
        return id === undefined ? undefined : resultOf<string>(transaction.objectStore('files').get(id));
      }),
  };
}
