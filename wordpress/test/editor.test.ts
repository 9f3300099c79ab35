import { afterAll, beforeAll, expect, test } from 'vitest';
import { logIn, openEditor, startBrowser } from './browser.js';
import { lock, loginOf, paragraph, php, publish, rest, revisionsOf, rowOf, site, sql } from './site.js';

// Each is spelt as no editor would write it, so that writing it anew would show.
const ODD_START = [
  '\n<!--   wp:heading   { "level" : 3 }   -->\r\n<h3>Caf&#233; &#x26; bar</h3>\r\n<!--   /wp:heading   -->',
  `<!-- wp:core/paragraph {"align":"right","dropCap":false} --><p class='has-text-align-right' >A&nbsp;<B>bold</B> C:\\path<br/>😀</p><!-- /wp:core/paragraph -->\t\n\n\n`,
].join('');
const ODD_END = [
  '\n\n<p>Loose   text, outside any block</p>\n',
  '<!-- wp:test-site/greeting {"name":"\\u0041da", "times":1.0} /-->\n',
  '<!-- wp:acme/gone {"z":1,"a":[ ]} --><div data-a=b>From a plugin that is gone</div><!-- /wp:acme/gone -->  \n',
].join('');
const EMPTY_IMAGE =
  '<!-- wp:image -->\n<figure class="wp-block-image"><img alt=""/></figure>\n<!-- /wp:image -->';

let browser;
beforeAll(async () => void (browser = await startBrowser()));
afterAll(() => browser?.stop());

const contentOf = async (id) => (await rowOf(id)).post_content;

async function paintPicture(page) {
  const url = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 480, height: 120 });
    Object.assign(canvas.getContext('2d'), { fillStyle: 'teal' }).fillRect(0, 0, 480, 120);
    return canvas.toDataURL();
  });
  return { name: 'teal.png', mimeType: 'image/png', buffer: Buffer.from(url.split(',')[1], 'base64') };
}

test('from another origin, a post gets an edit, an image and a reusable block, and keeps its other bytes', async () => {
  const middle = [paragraph('Edit me'), EMPTY_IMAGE, paragraph('Share me')].join('\n\n');
  const { id, link } = await publish('editor', 'An odd post', ODD_START + middle + ODD_END);
  const profile = await browser.newProfile();
  const hosts = new Set();
  profile.on(
    'request',
    (request) => request.headers().authorization && hosts.add(new URL(request.url()).origin),
  );
  const editor = await openEditor(profile, id, { role: 'editor', origin: browser.elsewhere });
  const { page, canvas } = editor;

  await editor.typeAfter('Edit me', ' & <you>');
  await page.getByRole('textbox', { name: 'Title', exact: true }).fill('Odds & ends');

  await canvas.locator('input[type=file]').setInputFiles(await paintPicture(page));
  await canvas.locator(`img[src^="${site.url}/wp-content/uploads/"]`).waitFor();

  await canvas.getByText('Share me').click();
  await editor.press('Options');
  await page.getByRole('menuitem', { name: 'Create reusable block' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Sign-off');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await editor.save();

  const [shared] = await sql(
    "SELECT * FROM wp_posts WHERE post_type = 'wp_block' AND post_title = 'Sign-off'",
  );
  const [image] = await sql("SELECT * FROM wp_posts WHERE post_type = 'attachment' AND post_title = 'teal'");
  expect(shared.post_content).toBe(paragraph('Share me'));
  const edited = [
    paragraph('Edit me &amp; &lt;you&gt;'),
    `<!-- wp:image {"id":${image.ID}} -->\n<figure class="wp-block-image"><img alt="" src="${image.guid}" class="wp-image-${image.ID}"/></figure>\n<!-- /wp:image -->`,
    `<!-- wp:block {"ref":${shared.ID}} /-->`,
  ].join('\n\n');
  expect(await contentOf(id)).toBe(ODD_START + edited + ODD_END);
  expect([...hosts]).toEqual([site.url]);

  const reader = await profile.newPage();
  await reader.goto(link);
  const article = reader.locator('.wp-block-post-content');
  expect(await reader.locator('h1.wp-block-post-title, h2.wp-block-post-title').textContent()).toBe(
    'Odds & ends',
  );
  expect(await article.innerText()).toMatch(
    /Café & bar.*Edit me & <you>\s+Share me\s+Loose.*Hello, Ada\..*gone/s,
  );
  await expect.poll(() => article.locator('figure img').evaluate((img) => img.naturalWidth)).toBe(480);
});

test('with a cookie, a post is previewed and saved, past an expired nonce and an expired login', async () => {
  const { id, link } = await publish('author', 'By cookie', paragraph('One'));
  const profile = await browser.newProfile();
  const current = await logIn(profile, 'author');
  const cookie = (await profile.cookies()).find(({ name }) => name.startsWith('wordpress_logged_in'));
  // A nonce is good in the half day of its making and the next. A longer life numbers the half days lower.
  const nonce = await php(
    `$_COOKIE[LOGGED_IN_COOKIE] = urldecode($input);
     wp_set_current_user(wp_validate_auth_cookie('', 'logged_in'));
     add_filter('nonce_life', fn ($life) => $life + 60);
     return wp_create_nonce('wp_rest');`,
    cookie.value,
  );
  const statusWith = async (one) =>
    (await profile.request.get(`${site.url}/wp-json/wp/v2/users/me?_wpnonce=${one}`)).status();
  expect([await statusWith(current), await statusWith(nonce)]).toEqual([200, 403]);
  const editor = await openEditor(profile, id, { nonce });

  await editor.typeAfter('One', ' two');
  await editor.page.keyboard.press('ControlOrMeta+Alt+Shift+P');
  const preview = await editor.page.getByRole('link', { name: /Preview on the site/ }).getAttribute('href');
  expect(await (await profile.request.get(preview)).text()).toContain('<p>One two</p>');
  expect(await (await fetch(link)).text()).toContain('<p>One</p>');
  await editor.page.keyboard.press('Escape');
  await editor.save();
  expect(await contentOf(id)).toBe(paragraph('One two'));

  await editor.typeAfter('One two', ' three');
  await php('WP_Session_Tokens::get_instance($input)->destroy_all();', site.users.author.id);
  await editor.press('Save');
  await editor.expectNotice(/login has expired/);
  expect(await contentOf(id)).toBe(paragraph('One two'));

  await logIn(profile, 'author');
  await editor.press('Try again');
  await editor.expectStatus(/^Saved$/);
  expect(await contentOf(id)).toBe(paragraph('One two three'));
});

test('another user’s save is a conflict, and neither text is lost until the user chooses', async () => {
  const { id } = await publish('author', 'Contested', paragraph('Start'));
  const profile = await browser.newProfile();
  const editor = await openEditor(profile, id, { nonce: await logIn(profile, 'editor') });
  await editor.typeAfter('Start', ', mine');
  await rest('author', `posts/${id}`, { content: paragraph('Theirs') });

  await editor.press('Save');
  await editor.expectNotice(/newer version was saved/);
  expect(await editor.canvas.textContent()).toContain('Start, mine');
  expect(await contentOf(id)).toBe(paragraph('Theirs'));

  await editor.press('Keep mine');
  await editor.expectStatus(/^Saved$/);
  expect(await contentOf(id)).toBe(paragraph('Start, mine'));
});

test('with a cookie, another user’s lock is told by name, and stops a save until the user overrides it', async () => {
  const { id } = await publish('author', 'Held', paragraph('Start'));
  await lock(id, 'editor');
  const profile = await browser.newProfile();
  const editor = await openEditor(profile, id, { nonce: await logIn(profile, 'author') });
  await editor.page.getByText('editor is editing this post on the site.').first().waitFor();
  await editor.typeAfter('Start', ', mine');
  await editor.press('Save');
  await editor.expectNotice(/not saved.*editor is editing/);
  expect(await contentOf(id)).toBe(paragraph('Start'));

  await editor.press('Save anyway');
  await editor.expectStatus(/^Saved$/);
  expect(await contentOf(id)).toBe(paragraph('Start, mine'));
});

test('what the site takes out of an author’s reusable block is named', async () => {
  const { id } = await publish('author', 'Filtered', paragraph('Share me'));
  await sql(
    'UPDATE wp_posts SET post_content = ? WHERE ID = ?',
    paragraph('<span style="zoom:2">Share me</span>'),
    id,
  );
  const editor = await openEditor(await browser.newProfile(), id, {
    role: 'author',
    origin: browser.elsewhere,
  });
  const { page } = editor;
  await editor.canvas.getByText('Share me').click();
  await editor.press('Options');
  await page.getByRole('menuitem', { name: 'Create reusable block' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Zoomed');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('body').textContent()).toContain('did not keep: <span style="zoom">');
});

test('Save after the autosave of a draft makes a revision', async () => {
  const { id } = await rest('author', 'posts', { title: 'Draft', content: paragraph('One') });
  const profile = await browser.newProfile();
  const editor = await openEditor(profile, id, { nonce: await logIn(profile, 'author') });
  await editor.typeAfter('One', ' two');
  // A preview autosaves at once.
  await editor.page.keyboard.press('ControlOrMeta+Alt+Shift+P');
  await editor.page.getByRole('link', { name: /Preview on the site/ }).waitFor();
  await editor.page.keyboard.press('Escape');
  expect([await contentOf(id), await revisionsOf(id)]).toEqual([paragraph('One two'), []]);
  await editor.press('Save');
  await expect.poll(() => revisionsOf(id)).toEqual([paragraph('One two')]);
});

test('text that never reached the site is offered after the page is closed, and no password is stored', async () => {
  const { id } = await publish('author', 'Cut off', paragraph('Start'));
  const profile = await browser.newProfile();
  const open = () => openEditor(profile, id, { role: 'author', origin: browser.elsewhere });
  const stored = async () => JSON.stringify(await profile.storageState({ indexedDB: true }));
  const first = await open();
  await first.expectStatus(/^Saved$/);
  await profile.setOffline(true);
  await first.typeAfter('Start', ', offline');
  await first.press('Save');
  await first.expectNotice(/could not be reached/);
  await expect.poll(stored).toContain('Start, offline');
  const { applicationPassword } = loginOf('author');
  for (const secret of [applicationPassword, btoa(`author:${applicationPassword}`)])
    expect(await stored()).not.toContain(secret);
  await first.page.close();

  await profile.setOffline(false);
  const second = await open();
  await second.press('Restore');
  await second.expectStatus(/^Unsaved changes/);
  await second.save();
  expect(await contentOf(id)).toBe(paragraph('Start, offline'));
});
