import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { chromium } from 'playwright';
import { expect, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';
import { buildPage } from '../page/build.js';
import { loginOf, site } from './site.js';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** Starts Chromium, and serves the editor's page both from the site and from another origin. */
export async function startBrowser() {
  const folder = join(site.root, 'editor');
  await buildPage(folder);
  const browser = await chromium.launch(await findChromium());
  const elsewhere = createServer(async ({ url }, response) => {
    const file = await readFile(join(folder, basename(url))).catch(() => undefined);
    response.writeHead(file ? 200 : 404, { 'Content-Type': TYPES[extname(url)] ?? 'text/plain' }).end(file);
  });
  await once(elsewhere.listen(0, '127.0.0.1'), 'listening');

  return {
    elsewhere: `http://localhost:${elsewhere.address().port}`,

    /** A browser profile with nothing in it, for one test, which fails if the editor's page throws. */
    async newProfile() {
      const profile = await browser.newContext({ viewport: { width: 1200, height: 900 } });
      profile.setDefaultTimeout(30_000);
      const errors = [];
      profile.on('weberror', (event) => {
        if (event.page()?.url().endsWith('/index.html')) errors.push(event.error());
      });
      onTestFinished(async () => {
        await profile.close();
        expect(errors).toEqual([]);
      });
      return profile;
    },

    async stop() {
      await browser.close();
      elsewhere.close();
    },
  };
}

/** Logs a profile in at the site's own form, and gives a nonce for its cookie. */
export async function logIn({ request }, role) {
  const { username, password } = site.users[role];
  await request.post(`${site.url}/wp-login.php`, { form: { log: username, pwd: password }, maxRedirects: 0 });
  return (await request.get(`${site.url}/wp-admin/admin-ajax.php?action=rest-nonce`)).text();
}

/** Opens a post: on the site's origin with a `nonce`, or on `origin` with the password of a `role`. */
export async function openEditor(profile, postId, { nonce, role, origin }) {
  const page = await profile.newPage();
  await page.goto(`${origin ?? `${site.url}/editor`}/index.html`);
  const options = nonce ? { url: site.url, nonce } : { url: `${site.url}/wp-json`, ...loginOf(role) };
  await page.evaluate((args) => window.openPost(...args), [options, postId]);
  const canvas = page.getByRole('group', { name: 'Canvas' });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const status = page.locator('.quoin-save__status');
  const expectStatus = (text) => expect.poll(() => status.textContent()).toMatch(text);

  return {
    page,
    canvas,
    press,
    expectStatus,
    expectNotice: (words) =>
      expect.poll(() => page.locator('.quoin-save-notices').textContent()).toMatch(words),

    async typeAfter(text, more) {
      await canvas.getByText(text, { exact: true }).click();
      await page.keyboard.press('End');
      await page.keyboard.type(more);
      await expectStatus(/^(Unsaved changes|Not saved)/);
    },

    async save() {
      await page.keyboard.press('ControlOrMeta+s');
      await expectStatus(/^Saved$/);
    },
  };
}
