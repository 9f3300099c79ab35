import { beforeAll, expect, test } from 'vitest';
import { upload } from '../../test/storage/contract.js';
import { failure, paragraph, publish, rowOf, storageOf } from './site.js';

const KINDS = ['post', 'page', 'block', 'menu'];
const fields = { title: 'Title', content: paragraph('Text') };
const others = {};

beforeAll(async () => {
  for (const kind of KINDS) others[kind] = await storageOf('administrator').create(kind, fields);
});

const succeeds = (attempt) =>
  attempt.then(
    () => true,
    (error) => {
      expect(error).toMatchObject(failure('forbidden', /administrator/));
      return false;
    },
  );

test.each([
  { role: 'administrator', create: KINDS, update: KINDS },
  { role: 'editor', create: ['post', 'page', 'block'], update: ['post', 'page', 'block'] },
  { role: 'author', create: ['post', 'block'], update: [] },
  { role: 'contributor', create: ['post'], update: [] },
  { role: 'subscriber', create: [], update: [] },
])('what the $role is told they can do is what the site lets them do', async ({ role, create, update }) => {
  const storage = storageOf(role);
  const found = await Promise.all(
    KINDS.map(async (kind) => ({
      kind,
      create: [await storage.can('create', kind), await succeeds(storage.create(kind, fields))],
      update: [
        await storage.can('update', kind, others[kind].id),
        await succeeds(storage.update(kind, others[kind].id, fields)),
      ],
    })),
  );
  expect(found).toEqual(
    KINDS.map((kind) => ({
      kind,
      create: Array(2).fill(create.includes(kind)),
      update: Array(2).fill(update.includes(kind)),
    })),
  );
});

test('an author can change their own published post, and lists no draft of another', async () => {
  const { id } = await publish('author', 'Own', paragraph('Own'));
  const storage = storageOf('author');
  expect(await storage.can('update', 'post', id)).toBe(true);
  const ids = (await storage.list('post')).map((post) => post.id);
  expect(ids).toContain(id);
  expect(ids).not.toContain(others.post.id);
  await expect(storage.get('post', others.post.id)).rejects.toMatchObject(
    failure('forbidden', /not allowed/),
  );
});

test('a contributor can use reusable blocks, but cannot upload', async () => {
  const storage = storageOf('contributor');
  expect(await storage.get('block', others.block.id)).toMatchObject(fields);
  expect(await storage.list('block')).toContainEqual(expect.objectContaining({ id: others.block.id }));
  await expect(upload(storage, 'refused.png')).rejects.toMatchObject(failure('forbidden', /not allowed/));
});

test('a contributor’s draft can no longer be saved once it is published', async () => {
  const storage = storageOf('contributor');
  const { id, revision } = await storage.create('post', fields);
  await publish('editor', fields.title, fields.content, `posts/${id}`);
  await expect(storage.update('post', id, { content: 'Late' }, revision)).rejects.toMatchObject(
    failure('forbidden', /not allowed/),
  );
  expect((await rowOf(id)).post_content).toBe(fields.content);
});
