import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { createBrowserStorage, exportPost } from '../../src/storage/index.js';
import { describeStorage, PNG, upload } from './contract.js';

const PREFIX = `test-${crypto.randomUUID()}`;
let count = 0;
const newName = () => `${PREFIX}-${++count}`;

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    request.onblocked = () => reject(new Error('A connection was left open.'));
  });

/** Opens a database as another program would, and closes it again. */
async function byHand(name, version, upgrade, read) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => upgrade(request.result);
  const database = await settled(request);
  try {
    return await read?.(database);
  } finally {
    database.close();
  }
}

/** Every store of a database, with its key path, whether it counts, and its entries. */
const dump = (name) =>
  byHand(name, undefined, undefined, async (database) => {
    const stores = {};
    for (const storeName of database.objectStoreNames) {
      const store = database.transaction(storeName).objectStore(storeName);
      const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(settled));
      const { keyPath, autoIncrement } = store;
      stores[storeName] = { keyPath, autoIncrement, entries: keys.map((key, index) => [key, values[index]]) };
    }
    return { version: database.version, stores };
  });

const restore = (name, { version, stores }) =>
  byHand(name, version, (database) => {
    for (const [storeName, { entries, ...options }] of Object.entries(stores)) {
      const store = database.createObjectStore(storeName, options);
      for (const [key, value] of entries) store.put(value, options.keyPath ? undefined : key);
    }
  });

afterEach(() => vi.restoreAllMocks());

afterAll(async () => {
  const ours = (await indexedDB.databases()).filter(({ name }) => name.includes(PREFIX));
  await Promise.all(ours.map(({ name }) => settled(indexedDB.deleteDatabase(name))));
});

const fields = { title: 'Tides', content: 'High' };
const shared = createBrowserStorage({ name: PREFIX });

describeStorage('Browser', () => shared, { autosave: true, media: true, preferences: true, drafts: true });

const url = `data:image/png;base64,${btoa(String.fromCharCode(...PNG))}`;
const picture = { id: 1, title: 'dot.png', mimeType: 'image/png', width: 1, height: 1 };
const classicMenus = [{ id: 1, name: 'Old', items: [{ label: 'A', url: '/a' }] }];
const draft = { key: 'k', title: 'Tides', content: 'Low', revision: 'r', time: 5 };
const numbered = (row) => ({ keyPath: 'id', autoIncrement: true, entries: [[row.id, row]] });
const keyed = (...entries) => ({ keyPath: null, autoIncrement: false, entries });

// People's work is stored like this. A change to it needs a new version, and a way to bring this one up to it.
const versionOne = (revision) => ({
  version: 1,
  stores: {
    post: numbered({ id: 4, title: 'A post', content: 'One', revision }),
    page: numbered({ id: 4, title: 'A page', content: 'Two', revision }),
    block: numbered({ id: 4, title: 'A block', content: 'Three', revision }),
    menu: numbered({ id: 4, title: 'A menu', content: 'Four', revision }),
    media: numbered(picture),
    files: keyed([1, url]),
    settings: keyed(['classicMenus', classicMenus], ['preferences', { version: 1 }]),
  },
});
const draftsVersionOne = (writer) => ({
  version: 1,
  stores: {
    drafts: {
      keyPath: ['post', 'draft.key'],
      autoIncrement: false,
      entries: [[['post/4', 'k'], { post: 'post/4', writer, draft }]],
    },
  },
});

const address = expect.stringMatching(/^quoin-file:[\w-]+\.png$/);
const versionTwo = (revision) => ({
  version: 2,
  stores: { ...versionOne(revision).stores, media: numbered({ ...picture, url: address }) },
});

test('a version 1 database is read whole, is not seeded again, and becomes what a new one looks like', async () => {
  const name = newName();
  await restore(`quoin:${name}`, versionOne('r'));
  await restore(`quoin-drafts:${name}`, draftsVersionOne('a closed page'));
  const old = createBrowserStorage({
    name,
    posts: [
      { id: 4, ...fields },
      { id: 9, ...fields },
    ],
  });
  const [posts, pages, blocks, menus] = await Promise.all(['post', 'page', 'block', 'menu'].map(old.list));
  expect(posts).toEqual([{ id: 4, title: 'A post', content: 'One', revision: 'r' }]);
  expect(await old.media.get(1)).toEqual({ ...picture, url: address });
  expect(await old.media.resolve((await old.media.get(1)).url)).toBe(url);
  expect(await dump(`quoin:${name}`)).toEqual(versionTwo('r'));
  expect(await old.listClassicMenus()).toEqual(classicMenus);
  expect(await old.preferences.get()).toEqual({ version: 1 });
  expect(await old.drafts.list('post/4')).toEqual([draft]);
  expect(await old.update('post', 4, fields, 'r')).toMatchObject(fields);
  expect((await old.create('post', fields)).id).toBe(5);

  const copy = newName();
  const made = createBrowserStorage({ name: copy, posts, pages, blocks, menus, classicMenus });
  expect(await made.preferences.get()).toBeUndefined();
  await made.preferences.set({ version: 1 });
  await upload(made, 'dot.png');
  await made.drafts.put('post/4', draft);
  expect(await dump(`quoin:${copy}`)).toEqual(versionTwo(expect.any(String)));
  expect(await dump(`quoin-drafts:${copy}`)).toEqual(draftsVersionOne(expect.any(String)));
  await made.drafts.remove('post/4', 'k');
});

test('a version 1 post that its files made too large to open refers to them, and any other keeps its bytes', async () => {
  const name = newName();
  const pasted = `data:image/gif;base64,${'R0lG'.repeat(13.2 * 2 ** 20)}`;
  const [small, large] = [`<img src="${url}">`, `<img src="${url}"><img src="${pasted}"><img src="${url}">`];
  const old = versionOne('r');
  old.stores.post = numbered({ id: 4, title: 'Large', content: large, revision: 'r' });
  old.stores.page = numbered({ id: 4, title: 'Small', content: small, revision: 'r' });
  await restore(`quoin:${name}`, old);

  // An upgrade that fails halfway changes nothing, and is tried again.
  vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementationOnce(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  const storage = createBrowserStorage({ name });
  await expect(storage.get('post', 4)).rejects.toMatchObject({ code: 'full' });
  expect(await byHand(`quoin:${name}`, undefined, undefined, ({ version }) => version)).toBe(1);

  const { content, revision } = await storage.get('post', 4);
  const { items } = await storage.media.list({ types: [], search: '', page: 1 });
  expect(items.map(({ title }) => title)).toEqual(['Large', 'dot.png']);
  expect([content, revision]).toEqual([[1, 0, 1].map((at) => `<img src="${items[at].url}">`).join(''), 'r']);
  expect((await exportPost(content, { storage })) === large).toBe(true);
  expect((await storage.get('page', 4)).content).toBe(small);
});

test('of many connections that save over one revision, just one succeeds', async () => {
  const { id, revision } = await shared.create('post', fields);
  const outcomes = await Promise.allSettled(
    ['a', 'b', 'c', 'd'].map((content) =>
      createBrowserStorage({ name: PREFIX }).update('post', id, { content }, revision),
    ),
  );
  expect(outcomes.map(({ reason }) => reason?.code ?? 'saved').sort()).toEqual([
    ...Array(3).fill('conflict'),
    'saved',
  ]);
  expect(await shared.get('post', id)).toEqual(outcomes.find(({ value }) => value).value);
});

test('a save waits for the disk, and fails if it is undone after its request succeeded', async () => {
  const { id, revision } = await shared.create('post', fields);
  const { put } = IDBObjectStore.prototype;
  let durability;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(function (value) {
    ({ durability } = this.transaction);
    const request = put.call(this, value);
    request.addEventListener('success', () => this.transaction.abort());
    return request;
  });
  await expect(shared.update('post', id, { content: 'Low' })).rejects.toMatchObject({ code: 'unavailable' });
  expect(durability).toBe('strict');
  expect(await shared.get('post', id)).toEqual({ id, revision, ...fields });
});

test('a connection that was closed is opened again, and calls keep their order', async () => {
  const begin = vi.spyOn(IDBDatabase.prototype, 'transaction');
  const { id } = await shared.create('post', fields);
  begin.mock.contexts[0].close();
  await Promise.all(['1', '2', '3'].map((content) => shared.update('post', id, { content })));
  expect(await shared.get('post', id)).toMatchObject({ content: '3' });
});

test('a database that was deleted is made again, and no old revision fits it', async () => {
  const name = newName();
  const storage = createBrowserStorage({ name, posts: [{ id: 1, ...fields }] });
  const [seeded, added] = [await storage.get('post', 1), await storage.create('post', fields)];
  await settled(indexedDB.deleteDatabase(`quoin:${name}`));
  const save = ({ id, revision }) => storage.update('post', id, { content: 'Low' }, revision);
  await expect(save(added)).rejects.toMatchObject({ code: 'missing' });
  expect((await storage.create('post', fields)).id).toBe(added.id);
  for (const record of [seeded, added])
    await expect(save(record)).rejects.toMatchObject({ code: 'conflict' });
});

test("another tab's upgrade is not blocked, and its later format is refused and left alone", async () => {
  const name = newName();
  const storage = createBrowserStorage({ name, posts: [{ id: 1, ...fields }] });
  for (const [database, read, write] of [
    [`quoin:${name}`, () => storage.get('post', 1), () => storage.update('post', 1, { content: 'Low' })],
    [`quoin-drafts:${name}`, () => storage.drafts.list('post/1'), () => storage.drafts.put('post/1', draft)],
  ]) {
    await read();
    await byHand(database, 3, (later) => later.createObjectStore('new'));
    const before = await dump(database);
    for (const call of [read, write]) await expect(call()).rejects.toThrow('a later version');
    expect(await dump(database)).toEqual(before);
  }
});

test('contents that cannot be stored are explained, and leave no half-made database', async () => {
  const name = newName();
  await expect(createBrowserStorage({ name, posts: [{ id: NaN, ...fields }] }).list('post')).rejects.toThrow(
    /storage failed.*key/,
  );
  const storage = createBrowserStorage({ name, posts: [{ id: 1, ...fields }] });
  expect(await storage.list('post')).toHaveLength(1);
  expect([await storage.get('post', NaN), await storage.media.get(undefined)]).toEqual([
    undefined,
    undefined,
  ]);
});

test('the library is paged from the latest file, and searched without regard to accents or order', async () => {
  const storage = createBrowserStorage({ name: newName() });
  await upload(storage, 'Café on the quay.png');
  await Promise.all(Array.from({ length: 19 }, (_, index) => upload(storage, `${index}.mp3`, 'audio/mpeg')));
  const track = await upload(storage, 'words.vtt', '', 'WEBVTT');
  const list = async (query) => {
    const { items, hasMore } = await storage.media.list({ types: [], search: '', page: 1, ...query });
    return [items.length, items[0]?.title, hasMore];
  };
  expect(await storage.media.resolve(track.url)).toBe(`data:text/vtt;base64,${btoa('WEBVTT')}`);
  expect(await list({})).toEqual([20, 'words.vtt', true]);
  expect(await list({ page: 2 })).toEqual([1, 'Café on the quay.png', false]);
  expect(await list({ page: 3 })).toEqual([0, undefined, false]);
  expect(await list({ types: ['audio', 'text/vtt'] })).toEqual([20, 'words.vtt', false]);
  expect(await list({ search: ' QUAY cafe ' })).toEqual([1, 'Café on the quay.png', false]);
});

test.each([
  ['page.html', 'text/html', '<script></script>', 'can run script'],
  ['paper.pdf', 'application/pdf', '%PDF', 'can run script'],
  ['svg.png', 'image/png', '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>', 'as a picture'],
  ['odd.mp3', 'audio/mpeg,"><script>', 'x', 'can run script'],
  ['files.zip', 'application/zip', 'PK', 'cannot be kept'],
  ['none.png', 'image/png', '', 'empty'],
  ['long.mp4', 'video/mp4', new Uint8Array(2 * 1024 * 1024 + 1), 'larger than 2 MB'],
])('%s is refused with the reason', async (name, type, bytes, reason) => {
  await expect(upload(shared, name, type, bytes)).rejects.toThrow(reason);
  expect((await shared.media.list({ types: [], search: name, page: 1 })).items).toEqual([]);
});
