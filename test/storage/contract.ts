import { describe, expect, test } from 'vitest';

/** What every adapter must do. `open` gives an empty storage, or a promise of one. */
export function describeStorage(name, open) {
  describe.each(['block', 'menu'])(`${name}: %s records`, (kind) => {
    const otherKind = kind === 'block' ? 'menu' : 'block';
    const fields = {
      title: 'Tom & <Jerry> “x”',
      content: '<!-- wp:paragraph -->\r\n<p>É &amp; 😀 \\u003c</p>\r\n<!-- /wp:paragraph -->',
    };

    test('a record comes back as it went in, under a number of its own and only as its kind', async () => {
      const storage = await open();
      const [first, second] = await Promise.all([storage.create(kind, fields), storage.create(kind, fields)]);
      expect(first).toEqual({ ...fields, id: expect.any(Number), revision: expect.any(String) });
      expect(second.id).not.toBe(first.id);
      expect(await storage.get(kind, first.id)).toEqual(first);
      expect(new Set(await storage.list(kind))).toEqual(new Set([first, second]));
      expect(await storage.list(otherKind)).toEqual([]);
      expect(await storage.get(otherKind, first.id)).toBeUndefined();
    });

    test('an update changes only what it names, and the revision', async () => {
      const storage = await open();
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
      const { id, revision } = await storage.create(kind, fields);
      const theirs = await storage.update(kind, id, { content: 'theirs' }, revision);
      await expect(storage.update(kind, id, { content: 'mine' }, revision)).rejects.toMatchObject({
        code: 'conflict',
        message: expect.stringMatching(/\S/),
      });
      expect(await storage.get(kind, id)).toEqual(theirs);
      expect(await storage.update(kind, id, { content: 'mine' })).toMatchObject({ content: 'mine' });
    });

    test('a record that is not there reads as undefined, and cannot be updated', async () => {
      const storage = await open();
      expect(await storage.get(kind, 987_654)).toBeUndefined();
      await expect(storage.update(kind, 987_654, fields)).rejects.toMatchObject({ code: 'missing' });
      expect(await storage.list(kind)).toEqual([]);
    });

    test('changing a record that was handed out changes nothing in the storage', async () => {
      const storage = await open();
      const made = await storage.create(kind, fields);
      const { id } = made;
      for (const record of [made, await storage.get(kind, id), ...(await storage.list(kind))])
        record.title = 'Spoilt';
      expect(await storage.get(kind, id)).toMatchObject(fields);
    });
  });
}
