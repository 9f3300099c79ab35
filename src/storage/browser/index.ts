import type { MemoryContents } from '../memory.js';
import { revise } from '../revise.js';
import type { ClassicMenu, RecordKind, Storage, StoredRecord } from '../storage.js';
import { createDatabase, resultOf } from './database.js';
import { createBrowserDrafts } from './drafts.js';
import { createBrowserMedia } from './media.js';
import { askToPersist } from './persistence.js';
import { randomId } from './random-id.js';
import { giveFilesAddresses } from './upgrade.js';

export interface BrowserStorageOptions extends MemoryContents {
  /** Storages of one name on an origin share what they keep. The other options fill it only when it is first made. */
  name: string;
}

function setUp(database: IDBDatabase, { posts, pages, blocks, menus, classicMenus = [] }: MemoryContents) {
  const numbered = { keyPath: 'id', autoIncrement: true };
  for (const [kind, records = []] of Object.entries({
    post: posts,
    page: pages,
    block: blocks,
    menu: menus,
  })) {
    const store = database.createObjectStore(kind, numbered);
    for (const { id, title, content } of records) store.put({ id, title, content, revision: randomId() });
  }
  database.createObjectStore('media', numbered);
  database.createObjectStore('files');
  database.createObjectStore('settings').put(classicMenus, 'classicMenus');
}

/** A storage in this browser's IndexedDB, which needs no server. Nothing is opened until it is used. */
export function createBrowserStorage({ name, ...contents }: BrowserStorageOptions): Storage {
  if (typeof name !== 'string' || !name)
    throw new TypeError(
      'createBrowserStorage needs a `name`, to keep your posts apart from others on this origin.',
    );
  const database = createDatabase(`quoin:${name}`, [({ db }) => setUp(db, contents), giveFilesAddresses]);

  const getSetting = <T>(key: string) =>
    database.read(['settings'], (transaction) =>
      resultOf<T | undefined>(transaction.objectStore('settings').get(key)),
    );

  const find = async (transaction: IDBTransaction, kind: RecordKind, id: number) =>
    Number.isInteger(id)
      ? resultOf<StoredRecord | undefined>(transaction.objectStore(kind).get(id))
      : undefined;

  // The check and the write are one transaction, so no other tab can come between them. Revisions are random,
  // since a count would start again in a database that was deleted, and match a record that it never saw.
  const update: Storage['update'] = (kind, id, { ...changes }, revision) =>
    database.write([kind], async (transaction) => {
      const fields = revise(await find(transaction, kind, id), changes, revision);
      const record = { id, ...fields, revision: randomId() };
      transaction.objectStore(kind).put(record);
      return record;
    });

  return {
    list: (kind) => database.read([kind], (transaction) => resultOf(transaction.objectStore(kind).getAll())),
    get: (kind, id) => database.read([kind], (transaction) => find(transaction, kind, id)),
    create: (kind, { title, content }) =>
      database.write([kind], async (transaction) => {
        const fields = { title, content, revision: randomId() };
        return { id: await resultOf<number>(transaction.objectStore(kind).add(fields)), ...fields };
      }),
    update,
    // Nothing here is published, so no reader sees a change to the post itself.
    autosave: async (kind, id, fields, revision) => ({ record: await update(kind, id, fields, revision) }),
    listClassicMenus: async () => (await getSetting<ClassicMenu[]>('classicMenus')) ?? [],
    persist: () => askToPersist(database),
    drafts: createBrowserDrafts(name),
    preferences: {
      get: () => getSetting('preferences'),
      async set(preferences) {
        const copy = structuredClone(preferences);
        await database.write(['settings'], (transaction) => {
          transaction.objectStore('settings').put(copy, 'preferences');
          transaction.commit();
        });
      },
    },
    media: createBrowserMedia(database),
  };
}
