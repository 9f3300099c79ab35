import { expect, onTestFinished, test } from 'vitest';
import { describeLosses, findLosses } from '../../src/editor/saving/filtered.js';
import { upload } from '../../test/storage/contract.js';
import {
  failure,
  lock,
  paragraph,
  php,
  publish,
  rest,
  revisionsOf,
  rowOf,
  site,
  sql,
  storageOf,
} from './site.js';

const fields = (text) => ({ title: text, content: paragraph(text) });
const setModified = (id, time) =>
  sql('UPDATE wp_posts SET post_modified = ?, post_modified_gmt = ? WHERE ID = ?', time, time, id);

test.each([
  ['post', 'post', 'draft'],
  ['page', 'page', 'draft'],
  ['block', 'wp_block', 'publish'],
  ['menu', 'wp_navigation', 'publish'],
])('a new %s is a %s with the status %s, and holds the very bytes', async (kind, type, status) => {
  const content = `\n<!--  wp:x/y {"a":"\\u0022\\\\"}  /-->\r\n<P CLASS=a>C:\\new  'é' &nbsp; 😀 -- [gallery]\t`;
  const { id } = await storageOf('administrator').create(kind, { title: 'A < B', content });
  expect(await rowOf(id)).toMatchObject({
    post_type: type,
    post_status: status,
    post_title: 'A &lt; B',
    post_content: content,
  });
});

test('a save leaves the status, the excerpt and the markup of an unchanged title alone', async () => {
  const title = 'An <em>old</em> title';
  const { id } = await rest('editor', 'posts', { title, excerpt: 'In short', status: 'private' });
  const storage = storageOf('editor');
  const post = await storage.get('post', id);
  expect(post.title).toBe('An old title');
  await storage.update('post', id, { title: post.title, content: paragraph('New') }, post.revision);
  expect(await rowOf(id)).toMatchObject({
    post_title: title,
    post_excerpt: 'In short',
    post_status: 'private',
  });
});

test('another user’s save within the same second is a conflict, and a change of status is none', async () => {
  const storage = storageOf('author');
  const { id, revision } = await storage.create('post', fields('Mine'));
  await rest('editor', `posts/${id}`, { status: 'publish' });
  const saved = await storage.update('post', id, fields('Mine again'), revision);

  const { post_modified_gmt } = await rowOf(id);
  await rest('editor', `posts/${id}`, { content: 'Theirs' });
  await setModified(id, post_modified_gmt);
  await expect(storage.update('post', id, fields('Late'), saved.revision)).rejects.toMatchObject(
    failure('conflict', /changed elsewhere/),
  );
  expect((await rowOf(id)).post_content).toBe('Theirs');
});

test('of two saves at once from one revision, the first is kept and the second is a conflict', async () => {
  const storage = storageOf('author');
  const { id, revision } = await storage.create('post', fields('Start'));
  const results = await Promise.allSettled(
    ['One', 'Two'].map((text) => storage.update('post', id, fields(text), revision)),
  );
  expect(results).toMatchObject([{ value: fields('One') }, { reason: { code: 'conflict' } }]);
  expect((await rowOf(id)).post_content).toBe(paragraph('One'));
});

test('an author’s save gives what the site’s filter left, and can be followed by another', async () => {
  const storage = storageOf('author');
  const content = paragraph('<a href="/a" onclick="go()">A</a><script>go()</script> & B');
  const made = await storage.create('post', { title: 'Tom & <Jerry>', content });
  expect(made).toMatchObject({
    title: 'Tom & <Jerry>',
    content: paragraph('<a href="/a">A</a>go() &amp; B'),
  });
  const saved = await storage.update('post', made.id, { content: `${content}!` }, made.revision);
  expect(saved.content).toBe((await rowOf(made.id)).post_content);
  const { record } = await storage.autosave('post', made.id, { title: 'T', content }, saved.revision);
  expect(await storage.update('post', made.id, fields('End'), record.revision)).toMatchObject(fields('End'));
});

test('the autosave of one’s own draft goes into it, and that of another’s draft stays beside it', async () => {
  const [author, editor] = [storageOf('author'), storageOf('editor')];
  const { id, revision } = await author.create('post', fields('Start'));
  const { record } = await author.autosave('post', id, fields('Own'), revision);
  expect(await rowOf(id)).toMatchObject({ post_content: paragraph('Own'), post_status: 'draft' });
  expect(await author.getAutosave('post', id)).toBeUndefined();

  expect((await editor.autosave('post', id, fields('Other'), record.revision)).record).toBeUndefined();
  expect(await author.get('post', id)).toEqual(record);
  expect(await editor.getAutosave('post', id)).toMatchObject(fields('Other'));
  expect(await author.getAutosave('post', id)).toBeUndefined();
});

test.each(['post', 'page'])('readers never see the autosave of a published %s', async (kind) => {
  const { id, link } = await publish('editor', 'Public', paragraph('Public text'), `${kind}s`);
  const storage = storageOf('editor');
  const { revision } = await storage.get(kind, id);
  const start = Date.now() - 1000;
  for (const text of ['First try', 'Second & try', 'Second & try'])
    expect(await storage.autosave(kind, id, fields(text), revision)).toEqual({});

  const autosave = await storageOf('editor').getAutosave(kind, id);
  expect(autosave).toMatchObject(fields('Second & try'));
  expect(autosave.time).toBeGreaterThanOrEqual(start);
  expect(autosave.time).toBeLessThanOrEqual(Date.now());
  const served = await (await fetch(link)).text();
  expect(served).toContain('<p>Public text</p>');
  expect(served).not.toContain('Second');

  await storage.update(kind, id, fields('Final'), revision);
  expect(await storageOf('editor').getAutosave(kind, id)).toBeUndefined();
});

test('an autosave that returns to the post’s own text leaves nothing to restore', async () => {
  const { id } = await publish('editor', 'Same', paragraph('Same'));
  const storage = storageOf('editor');
  const { revision } = await storage.get('post', id);
  await storage.autosave('post', id, fields('Changed'), revision);
  await storage.autosave('post', id, fields('Same'), revision);
  expect(await storage.getAutosave('post', id)).toBeUndefined();
});

test('each save is a revision, the first too, though autosaves write over the draft', async () => {
  const storage = storageOf('author');
  const { id, revision } = await storage.create('post', fields('First'));
  const { record } = await storage.autosave('post', id, fields('Second'), revision);
  const saved = await storage.update('post', id, fields('Second'), record.revision);
  await storage.autosave('post', id, fields('Third'), saved.revision);
  expect(await revisionsOf(id)).toEqual([paragraph('First'), paragraph('Second')]);
});

test.each([
  ['update', 'author'],
  ['autosave', 'author'],
  ['autosave', 'editor'],
])('after an %s by the %s, an auto-draft outlasts the weekly purge', async (write, role) => {
  const id = await php(
    `require_once ABSPATH . 'wp-admin/includes/admin.php';
     wp_set_current_user($input);
     return get_default_post_to_edit('post', true)->ID;`,
    site.users.author.id,
  );
  const storage = storageOf(role);
  const { title, revision } = await storage.get('post', id);
  expect(title).toBe('');
  await storage[write]('post', id, { title, content: paragraph('Kept') }, revision);
  await sql("UPDATE wp_posts SET post_date = '2020-01-01' WHERE ID = ?", id);
  await php('wp_delete_auto_drafts();');
  expect((await rowOf(id)).post_status).toBe('draft');
  const kept = (await storage.getAutosave('post', id)) ?? (await storage.get('post', id));
  expect(kept).toMatchObject({ title: '', content: paragraph('Kept') });
});

test('with a password, another user’s lock stops a save of one’s own draft, until it ends or is overridden', async () => {
  const storage = storageOf('author');
  const { id, revision } = await storage.create('post', fields('Start'));
  await lock(id, 'editor');
  await expect(storage.update('post', id, fields('Mine'), revision)).rejects.toMatchObject(
    failure('locked', /else is editing/),
  );
  expect((await rowOf(id)).post_content).toBe(paragraph('Start'));
  expect(await storage.getAutosave('post', id)).toMatchObject(fields('Mine'));

  let saved = await storage.update('post', id, fields('Anyway'), revision, { overridesLock: true });
  await lock(id, 'editor', 200);
  saved = await storage.update('post', id, fields('Ended'), saved.revision);
  await lock(id, 'author');
  expect(await storage.update('post', id, fields('Own'), saved.revision)).toMatchObject(fields('Own'));
});

test('with a password, another user’s fresh autosave stops a save of a published post', async () => {
  const { id } = await publish('author', 'Busy', paragraph('Start'));
  await setModified(id, '2020-01-01 00:00:00');
  const storage = storageOf('editor');
  const { revision } = await storage.get('post', id);
  const theirs = await rest('author', `posts/${id}/autosaves`, fields('Theirs'));
  expect([await storage.getLock('post', id), await storageOf('author').getLock('post', id)]).toEqual([
    { name: 'author' },
    undefined,
  ]);
  await expect(storage.update('post', id, fields('Mine'), revision)).rejects.toMatchObject(
    failure('locked', /^author is editing/),
  );
  await setModified(theirs.id, '2020-01-02 00:00:00');
  expect(await storage.update('post', id, fields('Mine'), revision)).toMatchObject(fields('Mine'));
});

test('what the site respells or adds for an author is no loss, and what it removes is named', async () => {
  const lossesOf = async (content) =>
    findLosses(content, (await storageOf('author').create('post', { title: 'T', content })).content);
  const harmless = [
    paragraph(`A & B > C<br/><a href='/?a=1&b=2' target="_blank">&#8217;😀</a>`),
    '<!--  wp:core/search { "label": "Q & A, é/\\"x\\" --", "query":{} }  /-->',
    '<!-- wp:group --><DIV style="color: red; margin:0;" class="a  b"></DIV><!-- /wp:group -->',
  ];
  expect([...(await lossesOf(harmless.join('\n'))).keys()]).toEqual([]);
  const losses = await lossesOf(
    `${harmless[0]}<iframe src="/map"></iframe><p onclick="go()" style="zoom:2">a</p>`,
  );
  expect(describeLosses(losses)).toContain('<iframe>, <p onclick>, <p style="zoom">.');
});

test('a post in the trash is missing, and is not written to', async () => {
  const storage = storageOf('author');
  const { id, revision } = await storage.create('post', fields('Binned'));
  await rest('editor', `posts/${id}`, undefined, 'DELETE');
  expect(await storage.get('post', id)).toBeUndefined();
  await expect(storage.update('post', id, fields('More'), revision)).rejects.toMatchObject(
    failure('missing', /trash/),
  );
  expect((await rowOf(id)).post_content).toBe(paragraph('Binned'));
});

test.each(['', '/', '/wp-json/', '/index.php?rest_route=/'])('the address may end in "%s"', async (end) => {
  expect(await storageOf('editor', { url: site.url + end }).get('post', 1)).toMatchObject({
    title: 'Hello world!',
  });
});

test('without pretty permalinks, ?rest_route= saves and uploads, and /wp-json is told to be wrong', async () => {
  const setPermalinks = (structure) =>
    sql("UPDATE wp_options SET option_value = ? WHERE option_name = 'permalink_structure'", structure);
  onTestFinished(() => setPermalinks('/%postname%/'));
  await setPermalinks('');
  await sql("DELETE FROM wp_options WHERE option_name = 'rewrite_rules'");

  const storage = storageOf('author', { url: `${site.url}/?rest_route=/` });
  const { id, revision } = await storage.create('post', fields('Start'));
  const saved = await storage.update('post', id, fields('Plain'), revision);
  expect(await storage.list('post')).toContainEqual(saved);
  expect(await upload(storage, 'plain.png')).toMatchObject({ title: 'plain' });
  await expect(storageOf('author').get('post', id)).rejects.toMatchObject(failure('unavailable', /address/));
});
