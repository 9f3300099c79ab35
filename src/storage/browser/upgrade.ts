import { isPastSize } from '../../blocks/limits.js';
import { __ } from '../../i18n/index.js';
import { replaceInlineFiles } from '../inline-files.js';
import type { StoredRecord } from '../storage.js';
import { resultOf } from './database.js';
import { addFile, newAddress, type MediaRow } from './media.js';

/** Takes the files out of a record. Those that the library lacks, as pasted ones, are added to it. */
async function takeFilesOut(transaction: IDBTransaction, rows: readonly MediaRow[], record: StoredRecord) {
  const addresses = new Map<string, string>();
  for (const { id, url } of rows) {
    const data = await resultOf<string>(transaction.objectStore('files').get(id));
    if (record.content.includes(data)) addresses.set(data, url);
  }
  const adding: Promise<unknown>[] = [];
  const content = replaceInlineFiles(record.content, ({ url: data, mimeType }) => {
    let url = addresses.get(data);
    if (!url) {
      addresses.set(data, (url = newAddress(mimeType)));
      adding.push(
        addFile(transaction, { title: record.title || __('Untitled', 'quoin'), mimeType, url }, data),
      );
    }
    return url;
  });
  await Promise.all(adding);
  return { ...record, content };
}

/**
 * From version 1 to 2: each file gets an address. A record keeps every byte, unless its files made it too large to
 * open. It then refers to them instead.
 */
export async function giveFilesAddresses(transaction: IDBTransaction): Promise<void> {
  const media = transaction.objectStore('media');
  media.createIndex('url', 'url');
  const rows = (await resultOf<MediaRow[]>(media.getAll())).map((row) => ({
    ...row,
    url: newAddress(row.mimeType),
  }));
  for (const row of rows) media.put(row);

  for (const kind of ['post', 'page', 'block', 'menu']) {
    const store = transaction.objectStore(kind);
    // One at a time, as together they may not fit in memory.
    for (const id of await resultOf<number[]>(store.getAllKeys())) {
      const record = await resultOf<StoredRecord>(store.get(id));
      if (isPastSize(record.content?.length ?? 0)) store.put(await takeFilesOut(transaction, rows, record));
    }
  }
}
