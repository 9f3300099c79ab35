import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'rolldown';
import { afterAll, afterEach, beforeAll, expect, inject, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';
import { PNG } from './contract.js';

const PATIENCE = { timeout: 60_000 };
const profile = mkdtempSync(join(tmpdir(), 'quoin-profile-'));
let server, browser;

// A profile of its own puts IndexedDB on the disk, where a private context would keep it in memory.
async function launch() {
  browser = await chromium.launchPersistentContext(profile, {
    ...(await findChromium()),
    reducedMotion: 'reduce',
  });
  browser.setDefaultTimeout(PATIENCE.timeout);
}

beforeAll(async () => {
  const bundling = build({
    input: 'test/storage/browser-page.tsx',
    write: false,
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { codeSplitting: false },
  });
  const [{ output }] = await Promise.all([bundling, launch()]);
  const dist = dirname(dirname(inject('cli').main));
  const css = ['styles.css', 'editor.css'].map((name) => readFileSync(join(dist, name), 'utf8')).join('');
  const html = `<!doctype html><meta charset="utf-8"><style>${css}</style><main></main><script type="module" src="/page.js"></script>`;
  server = createServer(({ url }, response) => {
    const isScript = url === '/page.js';
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
    response.setHeader('Cache-Control', 'max-age=3600');
    response.end(isScript ? output[0].code : html);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
}, 240_000);

// The first is the blank one that keeps the browser running.
afterEach(
  () =>
    Promise.all(
      browser
        .pages()
        .slice(1)
        .map((page) => page.close()),
    ),
  PATIENCE.timeout,
);

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
}, PATIENCE.timeout);

const originOf = (host = '127.0.0.1') => `http://${host}:${server.address().port}`;
const field = (page) => page.locator('.quoin-rich-text').first();
const button = (page, name) => page.getByRole('button', { name, exact: true });
const poll = (read) => expect.poll(read, PATIENCE);
const textOf = (markup) => markup.replace(/<[^>]*>|\n/g, '');
const stored = async (page) => textOf((await page.evaluate(() => globalThis.storage.get('post', 1))).content);
const drafts = async (page) =>
  (await page.evaluate(() => globalThis.storage.drafts.list('post/1'))).map(({ content }) => textOf(content));

async function openTab(query, host) {
  const page = await browser.newPage();
  await page.goto(`${originOf(host)}/?${query}`);
  await field(page).waitFor();
  return page;
}

async function type(page, text) {
  await page.bringToFront();
  await field(page).click();
  await page.keyboard.press('End');
  await page.keyboard.type(text);
}

async function save(page) {
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByText('Saved', { exact: true }).waitFor();
}

async function restore(page, text) {
  await button(page, 'Restore').click();
  await poll(() => field(page).textContent()).toBe(text);
}

test.each(['locks', 'no-locks'])(
  "with %s, a tab's draft is its own until its renderer crashes, and can then be restored",
  async (mode) => {
    const query = `name=${mode}&${mode}`;
    const first = await openTab(query);
    await type(first, 's turn');
    await poll(() => drafts(first)).toEqual(['Tides turn']);

    const second = await openTab(query);
    await poll(() => drafts(second)).toEqual([]);
    const session = await browser.newCDPSession(first);
    // It never answers.
    session.send('Page.crash').catch(() => {});
    await first.waitForEvent('crash');

    await second.reload();
    await restore(second, 'Tides turn');
    expect(await stored(second)).toBe('Tide');
    await save(second);
    expect(await stored(second)).toBe('Tides turn');
    await poll(() => drafts(second)).toEqual([]);
  },
);

test('an open edit of a reusable block, and a kept picture, outlast a crash', async () => {
  const first = await openTab('name=shared');
  await first.evaluate(
    async (bytes) => {
      const { storage } = globalThis;
      const file = new File([Uint8Array.from(bytes)], 'dot.png', { type: 'image/png' });
      const { url } = await storage.media.upload(file, { signal: new AbortController().signal });
      const { id } = await storage.create('block', await storage.get('post', 1));
      await storage.update('post', 1, {
        content: `<!-- wp:block {"ref":${id}} /--><img src="${url}" alt="">`,
      });
    },
    [...PNG],
  );
  await first.reload();
  await button(first, 'Edit').click();
  await type(first, 's turn');
  await poll(() => first.evaluate(() => globalThis.storage.drafts.list('block/1'))).toMatchObject([
    { content: expect.stringContaining('Tides turn') },
  ]);
  (await browser.newCDPSession(first)).send('Page.crash').catch(() => {});
  await first.waitForEvent('crash');

  const second = await browser.newPage();
  await second.goto(`${originOf()}/?name=shared`);
  await restore(second, 'Tides turn');
  await poll(() => second.locator('.quoin-canvas img[src]').evaluate((image) => image.naturalWidth)).toBe(1);
  await save(second);
  expect(textOf((await second.evaluate(() => globalThis.storage.get('block', 1))).content)).toBe(
    'Tides turn',
  );
});

test('leaving asks only while there are unsaved changes, and a reload offers them to the last letter', async () => {
  const page = await openTab('name=reload');
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()) === 1 ? dialog.dismiss() : dialog.accept()));
  await type(page, 's');
  await page.close({ runBeforeUnload: true });
  await poll(() => asked).toEqual(['beforeunload']);

  await type(page, ' turn');
  await page.reload();
  await restore(page, 'Tides turn');
  await save(page);
  await page.reload();
  expect(await field(page).textContent()).toBe('Tides turn');
  expect(await drafts(page)).toEqual([]);
  expect(asked).toEqual(['beforeunload', 'beforeunload']);
});

test('the second of two tabs to save is told, and both texts last until it chooses', async () => {
  const [first, second] = [await openTab('name=tabs'), await openTab('name=tabs')];
  await type(second, ' out');
  await type(first, ' in');
  await save(first);
  await second.keyboard.press('ControlOrMeta+s');
  await button(second, 'Keep mine').waitFor();
  expect([await field(second).textContent(), await stored(second)]).toEqual(['Tide out', 'Tide in']);
  await button(second, 'Keep mine').click();
  await poll(() => stored(first)).toBe('Tide out');

  // The tab that kept it is still open.
  await first.reload();
  await button(first, 'Replaced versions').click();
  await first.getByRole('group', { name: 'Differences' }).waitFor();
  await restore(first, 'Tide in');
});

test('a full disk keeps the text and the saved post, and the save works once there is room', async () => {
  // An origin of its own, as Chromium remembers for a while how much room an origin had.
  const origin = originOf('localhost');
  const session = await browser.newCDPSession(browser.pages()[0]);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 100_000 });
  const page = await openTab('name=full', 'localhost');
  // Random, since IndexedDB compresses what it stores.
  const words = randomBytes(120_000)
    .toString('hex')
    .replace(/.{20}(?=.)/g, '$& ');
  await type(page, ' ');
  await page.keyboard.insertText(words);
  await page.keyboard.press('ControlOrMeta+s');
  await page.locator('.quoin-notice', { hasText: 'There is no room to save the post.' }).waitFor();
  await page.locator('.quoin-notice', { hasText: 'cannot be backed up' }).waitFor();
  expect(await stored(page)).toBe('Tide');

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await button(page, 'Try again').click();
  await poll(async () => (await stored(page)).endsWith(words)).toBe(true);
});

test('a save, an autosave and a draft all outlast a browser that is killed', async () => {
  const autosaving = await openTab('name=auto&autosave');
  await type(autosaving, 'way');
  const page = await openTab('name=killed');
  await type(page, 's');
  await poll(() => stored(autosaving)).toBe('Tideway');
  await save(page);
  await page.keyboard.type(' turn');
  await poll(() => drafts(page)).toEqual(['Tides turn']);

  const session = await browser.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const closed = browser.waitForEvent('close');
  process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
  await closed;

  await launch();
  const again = await openTab('name=killed');
  expect(await field(again).textContent()).toBe('Tides');
  await restore(again, 'Tides turn');
  expect(await field(await openTab('name=auto')).textContent()).toBe('Tideway');
});
