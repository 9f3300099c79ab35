// Every other test has the whole editor loaded. These hold back what it fetches on demand.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';
import { buildColdPage } from './cold-build.js';

const PATIENCE = { timeout: 30_000 };
let server, browser, page;
/** The requests for chunks that the page does not import statically, and a promise of whether to answer them. */
let fetched, gate;

beforeAll(async () => {
  const bundling = buildColdPage();
  browser = await chromium.launch(await findChromium());
  page = await browser.newPage({ reducedMotion: 'reduce' });
  page.setDefaultTimeout(PATIENCE.timeout);
  const { output, html } = await bundling;
  const chunks = new Map(output.map((chunk) => [chunk.fileName, chunk]));
  const first = new Set([output[0].fileName]);
  for (const name of first) chunks.get(name).imports.forEach((other) => first.add(other));

  server = createServer(async ({ url }, response) => {
    const chunk = chunks.get(url.slice(1));
    if (chunk && !first.has(chunk.fileName)) {
      fetched.push(url);
      if (!(await gate)) return response.writeHead(503).end();
    }
    response.setHeader('Content-Type', chunk ? 'text/javascript' : 'text/html');
    response.setHeader('Cache-Control', first.has(chunk?.fileName) ? 'max-age=3600' : 'no-store');
    response.end(chunk?.code ?? html);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
}, 240_000);

afterAll(async () => {
  await browser?.close();
  server?.closeAllConnections();
  server?.close();
}, PATIENCE.timeout);

const poll = (read) => expect.poll(read, PATIENCE);
const field = () => page.locator('.quoin-rich-text').first();
const lines = async () =>
  [...(await page.evaluate('markup')).matchAll(/<(?:p|h2)\b[^>]*>(.*)<\//g)].map(([, text]) => text);
const focusIn = (selector) => page.locator(`${selector}:focus-within`).waitFor();
const press = (key) => page.keyboard.press(key);

/** Opens the editor, with the caret after "Tide". Gives a function that lets the chunks through, or refuses them. */
async function open(query = '') {
  let settle;
  // The last page may still have been asking for chunks.
  await page.goto('about:blank');
  fetched = [];
  gate = new Promise((resolve) => (settle = resolve));
  await page.goto(`http://127.0.0.1:${server.address().port}/${query}`);
  await field().waitFor();
  if (query === '?all') await page.locator('.quoin-stored-preview', { hasText: 'Tide' }).waitFor();
  // A request of the page's own comes after any that opening made.
  await page.evaluate(() => fetch('/').then(() => {}));
  expect(fetched).toEqual([]);
  await field().focus();
  await press('End');
  return settle;
}

const paste = (html) =>
  page.evaluate((data) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', data);
    const options = { clipboardData, bubbles: true, cancelable: true };
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', options));
  }, html);

test('every block shows with nothing fetched', async () => {
  const settle = await open('?all');
  expect(await page.locator('.quoin-canvas .quoin-icon:empty').count()).toBe(0);
  settle(false);
});

test('typing, Enter and undo need no chunk, and Alt+F10 waits for the toolbar', async () => {
  const settle = await open();
  await page.keyboard.type('s');
  await press('Enter');
  await poll(lines).toEqual(['Tides', '']);
  await press('ControlOrMeta+z');
  await poll(lines).toEqual(['Tides']);
  await press('Alt+F10');
  expect(await page.locator('.quoin-block-toolbar').count()).toBe(0);
  settle(true);
  await focusIn('.quoin-block-toolbar');
  await press('Escape');
  await focusIn('.quoin-rich-text');
});

test('the inserter opens with focus in its search', async () => {
  const settle = await open();
  await page.locator('.quoin-editor__tools button').first().click();
  settle(true);
  await focusIn('.quoin-inserter input[type=search]');
});

test('the More menu opens from the button that stands in for it, and gives focus back', async () => {
  const settle = await open();
  await page.getByRole('button', { name: 'More tools' }).press('ArrowUp');
  settle(true);
  await focusIn('[role=menu] [role=menuitem]:has-text("Keyboard shortcuts")');
  await press('Escape');
  await focusIn('.quoin-editor__more');
});

test("a navigation block's list of menus opens from the button that stands in for it", async () => {
  const settle = await open('?menu');
  await page.locator('.quoin-canvas__content button:has-text("Choose a menu")').press('ArrowDown');
  settle(true);
  await focusIn('[role=menu] [role=menuitem]:has-text("Create a new menu")');
  await press('Escape');
  await focusIn('.quoin-canvas__content button:has-text("Choose a menu")');
});

test('pastes land where they were made, in order, among what is typed meanwhile', async () => {
  const settle = await open();
  await paste('<b>way</b>');
  await page.keyboard.type('s');
  await paste('<i>-on</i>');
  await paste('<i>-sea</i>');
  await page.keyboard.type('!');
  await poll(lines).toEqual(['Tides!']);
  settle(true);
  const pasted = 'Tide<strong>way</strong>s<em>-on-sea</em>!';
  await poll(lines).toEqual([pasted]);
  await page.keyboard.type('?');
  await poll(lines).toEqual([`${pasted}?`]);
});

test('pasted blocks arrive with the caret after them', async () => {
  const settle = await open();
  await paste('<h2>Ebb</h2><p>Flow</p>');
  settle(true);
  await poll(lines).toEqual(['Tide', 'Ebb', 'Flow']);
  await page.keyboard.type('s');
  await poll(lines).toEqual(['Tide', 'Ebb', 'Flows']);
});

test('keys wait for the find bar, the palette and the link form', async () => {
  let settle = await open();
  await press('ControlOrMeta+Shift+F');
  await page.keyboard.type('idx');
  await press('Backspace');
  await press('ArrowLeft');
  await press('ArrowLeft');
  await page.keyboard.type('T');
  settle(true);
  await poll(() => page.locator('.quoin-find input:focus').inputValue()).toBe('Tid');
  expect(await lines()).toEqual(['Tide']);

  settle = await open();
  await press('ControlOrMeta+Alt+K');
  await page.keyboard.type('duplicate\n');
  settle(true);
  await poll(lines).toEqual(['Tide', 'Tide']);

  settle = await open();
  await press('Shift+Home');
  await press('ControlOrMeta+K');
  await page.keyboard.type('/sea\n');
  settle(true);
  await poll(lines).toEqual(['<a href="/sea">Tide</a>']);
  await focusIn('.quoin-rich-text');
});

test('Enter, and what follows it, waits for the list that a slash opens', async () => {
  const settle = await open();
  await page.keyboard.type('\n/heading\nEbb');
  await poll(lines).toEqual(['Tide', '/heading']);
  settle(true);
  await page.locator('h2', { hasText: 'Ebb' }).waitFor();
  await poll(lines).toEqual(['Tide', 'Ebb']);
});

test('a shortcut waits for its command, and so does what is typed after it', async () => {
  const settle = await open();
  await page.keyboard.type('\nEbb');
  await press('ControlOrMeta+Alt+Shift+T');
  await page.keyboard.type('s');
  expect(await lines()).toEqual(['Tide', 'Ebb']);
  settle(true);
  await poll(lines).toEqual(['Ebbs', 'Tide']);
});

test('Escape gives the keys back to the post while a part is on its way', async () => {
  const settle = await open();
  await press('ControlOrMeta+Alt+K');
  await page.keyboard.type('x');
  await press('Escape');
  await page.keyboard.type('s');
  await poll(lines).toEqual(['Tides']);
  settle(false);
});

test('a refused chunk is told, and the post and the caret stay', async () => {
  const settle = await open();
  await page.keyboard.type('s');
  await paste('<h2>Ebb</h2>');
  await press('ControlOrMeta+Alt+Shift+C');
  settle(false);
  await page.locator('.quoin-snackbar', { hasText: 'Part of the editor could not be loaded.' }).waitFor();
  await page.keyboard.type(' turn');
  await poll(lines).toEqual(['Tides turn']);
});
