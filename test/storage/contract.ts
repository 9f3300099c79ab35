import { describe, expect, test } from 'vitest';

const KINDS = ['post', 'page', 'block', 'menu'];
const PARTS = ['autosave', 'media', 'preferences', 'drafts'];

/** A picture of one pixel. */
export const PNG = Uint8Array.from(
  atob('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='),
  (character) => character.charCodeAt(0),
);

export const upload = (
  storage,
  name,
  type = 'image/png',
  bytes = PNG,
  signal = new AbortController().signal,
) => storage.media.upload(new File([bytes], name, { type }), { signal, onProgress() {} });

// A storage may be shared with other tests and earlier runs, so each test looks only for what it made.
const unique = () => `q${crypto.randomUUID().slice(0, 8)}`;

const someFields = () => ({
  title: `Tom & <Jerry> “x” ${unique()}`,
  content: '<!-- wp:paragraph -->\r\n<p>É &amp; 😀 \\u003c</p>\r\n<!-- /wp:paragraph -->',
});

const failure = (code) => ({ name: 'StorageError', code, message: expect.stringMatching(/\S/) });

function testRecords(open, kind) {
  test('a record comes back as it went in, under a number of its own and only as its kind', async () => {
    const storage = await open();
    const fields = someFields();
    const [first, second] = await Promise.all([storage.create(kind, fields), storage.create(kind, fields)]);
    expect(first).toEqual({ ...fields, id: expect.any(Number), revision: expect.any(String) });
    expect(second.id).not.toBe(first.id);
    const [read, listed] = [await storage.get(kind, first.id), await storage.list(kind)];
    expect(read).toEqual(first);
    expect(new Set(listed.filter(({ title }) => title === fields.title))).toEqual(new Set([first, second]));

    const otherKind = KINDS[(KINDS.indexOf(kind) + 1) % KINDS.length];
    expect((await storage.list(otherKind)).map(({ title }) => title)).not.toContain(fields.title);
    expect((await storage.get(otherKind, first.id))?.title).not.toBe(fields.title);

    for (const handedOut of [first, read, ...listed]) handedOut.title = 'Spoilt';
    expect(await storage.get(kind, first.id)).toMatchObject(fields);
  });

  test('an update changes only what it names, and the revision', async () => {
    const storage = await open();
    const fields = someFields();
    const { id, revision } = await storage.create(kind, fields);
    const renamed = await storage.update(kind, id, { title: 'New' }, revision);
    expect(renamed).toMatchObject({ id, title: 'New', content: fields.content });
    const emptied = await storage.update(kind, id, { content: '' }, renamed.revision);
    expect(emptied).toMatchObject({ id, title: 'New', content: '' });
    expect(new Set([revision, renamed.revision, emptied.revision]).size).toBe(3);
    expect(await storage.get(kind, id)).toEqual(emptied);
  });

  test('an old revision is a conflict that changes nothing, and no revision overwrites', async () => {
    const storage = await open();
    const { id, revision } = await storage.create(kind, someFields());
    const theirs = await storage.update(kind, id, { content: 'theirs' }, revision);
    await expect(storage.update(kind, id, { content: 'mine' }, revision)).rejects.toMatchObject(
      failure('conflict'),
    );
    expect(await storage.get(kind, id)).toEqual(theirs);
    expect(await storage.update(kind, id, { content: 'mine' })).toMatchObject({ content: 'mine' });
  });

  test('a record that is not there cannot be updated, and reads as undefined', async () => {
    const storage = await open();
    await expect(storage.update(kind, 987_654, someFields())).rejects.toMatchObject(failure('missing'));
    expect(await storage.get(kind, 987_654)).toBeUndefined();
  });
}

function testAutosave(open) {
  test.each(['post', 'page'])(
    'changes to a %s are kept in it or beside it, and a save follows',
    async (kind) => {
      const storage = await open();
      const made = await storage.create(kind, someFields());
      const changed = { ...someFields(), content: `${made.content}\n\nmore` };
      const { record } = await storage.autosave(kind, made.id, changed, made.revision);
      expect(await storage.get(kind, made.id)).toEqual(record ?? made);
      expect(record ?? (await storage.getAutosave(kind, made.id))).toMatchObject(changed);

      const saved = await storage.update(kind, made.id, changed, (record ?? made).revision);
      expect(saved).toMatchObject(changed);
      expect(await storage.getAutosave?.(kind, made.id)).toBeUndefined();
    },
  );

  test('it fails as an update does, and then changes nothing', async () => {
    const storage = await open();
    const { id, revision } = await storage.create('post', someFields());
    const theirs = await storage.update('post', id, { content: 'theirs' }, revision);
    await expect(storage.autosave('post', id, someFields(), revision)).rejects.toMatchObject(
      failure('conflict'),
    );
    expect(await storage.get('post', id)).toEqual(theirs);
    await expect(storage.autosave('post', 987_654, someFields(), revision)).rejects.toMatchObject(
      failure('missing'),
    );
  });
}

function testMedia(open) {
  const find = async (storage, search, types = []) => storage.media.list({ types, search, page: 1 });

  test('an upload has an address that gives its bytes, and is found by number, name and type', async () => {
    const storage = await open();
    const word = unique();
    const first = await upload(storage, `${word}-one.png`);
    const second = await upload(storage, `${word}-two.png`);
    expect(first).toMatchObject({ id: expect.any(Number), mimeType: 'image/png' });
    expect(first.url).not.toMatch(/^blob:/);
    const loadable = (await storage.media.resolve?.(first.url)) ?? first.url;
    expect(new Uint8Array(await (await fetch(loadable)).arrayBuffer())).toEqual(PNG);
    expect(await storage.media.get(first.id)).toEqual(first);
    expect(await storage.media.get(987_654)).toBeUndefined();

    const found = await find(storage, word.toUpperCase(), ['video', 'image']);
    expect({ ...found, items: new Set(found.items) }).toEqual({
      items: new Set([first, second]),
      hasMore: false,
    });
    expect((await find(storage, `${word}-two`, ['image/png'])).items).toEqual([second]);
    expect(await find(storage, word, ['audio'])).toEqual({ items: [], hasMore: false });
  });

  test('a file that could run script is refused, and a cancelled one is not kept', async () => {
    const storage = await open();
    const word = unique();
    const svg = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';
    await expect(upload(storage, `${word}.svg`, 'image/svg+xml', svg)).rejects.toThrow(/\S/);
    await expect(upload(storage, `${word}.png`, 'image/png', PNG, AbortSignal.abort())).rejects.toThrow();
    expect((await find(storage, word)).items).toEqual([]);
  });
}

function testPreferences(open) {
  test('the last ones come back whole, with nothing of those before', async () => {
    const { preferences } = await open();
    await preferences.set({ version: 1, old: true });
    const chosen = () => ({ version: 1, keys: { undo: [], find: ['Mod+\\'] }, note: '<b>“É” & 😀' });
    const given = chosen();
    await preferences.set(given);
    given.keys.undo.push('Spoilt');
    (await preferences.get()).keys.find.pop();
    expect(await preferences.get()).toEqual(chosen());
  });
}

function testDrafts(open) {
  const draft = (key, time, rest) => ({ ...someFields(), key, time, ...rest });

  test('a post has one draft for each key, the latest first, and none of another post', async () => {
    const { drafts } = await open();
    const post = `post/${unique()}`;
    const [a, b, c, other] = [draft('a', 2), draft('b', 3, { revision: 'r' }), draft('c', 1), draft('a', 9)];
    for (const one of [draft('a', 7), a, b, c]) await drafts.put(post, one);
    await drafts.put(`${post}0`, other);
    (await drafts.list(post))[0].title = 'Spoilt';
    expect(await drafts.list(post)).toEqual([b, a, c]);
    expect(b.title).not.toBe('Spoilt');

    for (const key of ['a', 'b', 'c', 'never written']) await drafts.remove(post, key);
    expect(await drafts.list(post)).toEqual([]);
    expect(await drafts.list(`${post}0`)).toEqual([other]);
    await drafts.remove(`${post}0`, 'a');
  });

  test('calls that are not awaited take effect in their order', async () => {
    const { drafts } = await open();
    const post = `page/${unique()}`;
    const last = draft('a', 3);
    await Promise.all([drafts.put(post, draft('a', 1)), drafts.remove(post, 'a'), drafts.put(post, last)]);
    expect(await drafts.list(post)).toEqual([last]);
    await Promise.all([drafts.put(post, last), drafts.remove(post, 'a')]);
    expect(await drafts.list(post)).toEqual([]);
  });
}

const suites = { autosave: testAutosave, media: testMedia, preferences: testPreferences, drafts: testDrafts };

/**
 * What every adapter must do. `open` gives a storage, or a promise of one, which need not be new or empty.
 * `offers` has each of `autosave`, `media`, `preferences` and `drafts`: `true` to test it, `false` if the adapter
 * has none, or the reason why it cannot be tested here, which shows as a skipped test.
 */
export function describeStorage(name, open, offers) {
  describe(name, () => {
    test('it has the parts that are declared, and no others', async () => {
      const storage = await open();
      expect(Object.fromEntries(PARTS.map((part) => [part, storage[part] !== undefined]))).toEqual(
        Object.fromEntries(Object.entries(offers).map(([part, offer]) => [part, offer !== false])),
      );
    });

    describe.each(KINDS)('%s records', (kind) => testRecords(open, kind));

    for (const part of PARTS) {
      if (offers[part] === true) describe(part, () => suites[part](open));
      else if (offers[part]) test.skip(`${part}: ${offers[part]}`);
    }
  });
}
