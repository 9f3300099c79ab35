import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createWordPressStorage } from '../../src/storage/index.js';
import { upload } from '../../test/storage/contract.js';
import { startApache } from '../site/apache.js';
import { failure, loginOf, paragraph, rest, rowOf, site, storageOf } from './site.js';

const fields = { title: 'Title', content: paragraph('Text') };
const uploadOfSize = (storage, size) => upload(storage, 'big.png', 'image/png', new Uint8Array(size));

async function lendPassword(role) {
  const route = 'users/me/application-passwords';
  const { uuid, password } = await rest(role, route, { name: crypto.randomUUID() });
  return {
    login: { username: role, applicationPassword: password },
    revoke: () => rest(role, `${route}/${uuid}`, undefined, 'DELETE'),
  };
}

/** Puts a file in the site until the test ends, or until what this returns is called. */
function addFile(name, text) {
  const path = join(site.root, name);
  const remove = () => rmSync(path, { force: true });
  onTestFinished(remove);
  writeFileSync(path, text);
  return remove;
}

test('a revoked password is told as such, and never as an empty list or a missing record', async () => {
  const { login, revoke } = await lendPassword('administrator');
  const storage = storageOf('administrator', login);
  const post = await storage.create('post', fields);
  const block = await storage.create('block', fields);
  await revoke();

  const attempts = {
    get: () => storage.get('post', post.id),
    getBlock: () => storage.get('block', block.id),
    create: () => storage.create('page', fields),
    update: () => storage.update('post', post.id, { content: 'Late' }, post.revision),
    autosave: () => storage.autosave('post', post.id, fields, post.revision),
    can: () => storage.can('create', 'post'),
    listPosts: () => storage.list('post'),
    listBlocks: () => storage.list('block'),
    listMenus: () => storage.list('menu'),
    listClassicMenus: () => storage.listClassicMenus(),
    listPatterns: () => storage.listPatterns(),
    upload: () => upload(storage, 'late.png'),
    renderBlock: () => storage.dataSource.renderBlock('test-site/greeting', {}),
  };
  for (const [name, attempt] of Object.entries(attempts))
    await expect.soft(attempt(), name).rejects.toMatchObject(failure('unauthenticated', /password/));
  expect((await rowOf(post.id)).post_content).toBe(fields.content);
});

test('`login` is asked again once a password is revoked, and the save goes through', async () => {
  const lent = await lendPassword('author');
  const login = vi.fn(({ wasRefused }) => (wasRefused ? loginOf('author') : lent.login));
  const storage = createWordPressStorage({ url: site.url, login });
  const { id, revision } = await storage.create('post', fields);
  await lent.revoke();
  await storage.update('post', id, { content: 'After' }, revision);
  expect((await rowOf(id)).post_content).toBe('After');
  expect(login.mock.calls).toEqual([[{ wasRefused: false }], [{ wasRefused: true }]]);
});

test('the password for the login form is refused, and is not in the message', async () => {
  const { password } = site.users.editor;
  const storage = storageOf('editor', { applicationPassword: password });
  const error = await storage.get('post', 1).catch((thrown) => thrown);
  expect(error).toMatchObject(failure('unauthenticated', /application password/));
  expect(error.message).not.toContain(password);
});

test('the maintenance page says when to try again, and the same save then works', async () => {
  const storage = storageOf('editor');
  const { id, revision } = await storage.create('post', fields);
  const save = () => storage.update('post', id, { content: 'After' }, revision);
  const finish = addFile('.maintenance', '<?php $upgrading = time();');
  await expect(save()).rejects.toMatchObject(failure('unavailable', /^[^<]*maintenance.* 10 minutes\.$/));
  finish();
  expect(await save()).toMatchObject({ content: 'After' });
});

test('a plugin that crashes gives a message with no markup', async () => {
  addFile('wp-content/mu-plugins/crash.php', '<?php no_such_function();');
  await expect(storageOf('editor').get('post', 1)).rejects.toMatchObject(
    failure('unavailable', /^[^<]*error \(500\)[^<]*$/),
  );
});

test('a plugin that prints before the reply spoils neither a save nor an error', async () => {
  addFile('wp-content/mu-plugins/noise.php', '\uFEFF<b>Warning</b>: in [a file] on line 1<?php flush();');
  const storage = storageOf('author');
  const { id, revision } = await storage.create('post', fields);
  expect(await storage.update('post', id, { title: 'New' }, revision)).toMatchObject({ title: 'New' });
  await expect(storage.create('page', fields)).rejects.toMatchObject(failure('forbidden', /not allowed/));
});

test('an address that is a page of the site, and not its API, is told as such', async () => {
  const storage = storageOf('editor', { url: `${site.url}/hello-world/wp-json` });
  await expect(storage.get('post', 1)).rejects.toMatchObject(failure('unavailable', /address/));
});

test.each([
  ['upload_max_filesize', 3_000_000],
  ['post_max_size', 9_000_000],
])('a file over PHP’s %s is too large', async (_, size) => {
  await expect(uploadOfSize(storageOf('author'), size)).rejects.toMatchObject(
    failure('too-large', /smaller/),
  );
});

describe('behind Apache', () => {
  let apache;
  const behind = () => storageOf('editor', { url: `${apache.url}/wp-json` });

  beforeAll(async () => {
    // `LimitRequestBody` does not apply to what is passed on to another server.
    apache = await startApache(site, [
      'RewriteEngine On',
      'RewriteCond expr "%{HTTP:Content-Length} -gt 50000"',
      'RewriteRule ^ - [R=413]',
      'RewriteRule /pages - [R=429]',
      'RewriteRule /blocks - [F]',
    ]);
  });
  afterAll(() => apache?.stop());

  test('a 413 for a post or a file is too large, and the post can be saved once shorter', async () => {
    const storage = behind();
    const { id, revision } = await storage.create('post', fields);
    const save = (length) => storage.update('post', id, { content: 'a'.repeat(length) }, revision);
    await expect(save(60_000)).rejects.toMatchObject(failure('too-large', /smaller/));
    await expect(uploadOfSize(storage, 60_000)).rejects.toMatchObject(failure('too-large', /smaller/));
    expect((await save(40_000)).content).toHaveLength(40_000);
  });

  test('its pages for 429 and 403 say what to do', async () => {
    await expect(behind().list('page')).rejects.toMatchObject(failure('unavailable', /too many.*Try again/));
    await expect(behind().list('block')).rejects.toMatchObject(failure('forbidden', /firewall/));
  });
});
