// These run in Node, and a browser test calls them as `commands.name(…)` from 'vitest/browser'.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';

export { hostStylesheets } from './host-stylesheets.js';

export const readCorpus = (_context, path) => readFile(join(process.env.QUOIN_CORPUS, path), 'utf8');

/** What Storybook's plugin reads from a story file. TypeScript is slow to load, and few runs need it. */
export const readStoryDocs = async (_context, path) =>
  (await import('../../scripts/stories/docs-plugin.js')).readDocs(path);

export const emulateMedia = ({ page }, media) => page.emulateMedia(media);

let clipboardQueue = Promise.resolve();
const clipboardHolds = new WeakMap();

/** Pages that run side by side have one clipboard between them. This waits for it, and keeps it until the test ends. */
export async function holdClipboard({ page }) {
  if (clipboardHolds.has(page)) return;
  const turn = clipboardQueue;
  const hold = new Promise((release) => clipboardHolds.set(page, release));
  clipboardQueue = turn.then(() => hold);
  await turn;
}

/** Presses a Playwright key combination, such as `Shift+Tab`. */
export async function press({ page }, keys) {
  if (/^Control\w*\+(Shift\+)?[cxv]$/i.test(keys)) await holdClipboard({ page });
  await page.keyboard.press(keys);
}

/** Moves the real mouse to a point of the test's frame, then presses or releases its button if asked. */
export async function mouse({ page, frame }, { x, y }, button) {
  const testFrame = await frame();
  const box = await (await testFrame.frameElement()).boundingBox();
  const scale = box.width / (await testFrame.evaluate(() => innerWidth));
  await page.mouse.move(box.x + x * scale, box.y + y * scale);
  if (button) await page.mouse[button]();
}

/** Gives up the clipboard, and moves the mouse off the page, where it hovers over nothing in the next test. */
export function endTest({ page }) {
  clipboardHolds.get(page)?.();
  clipboardHolds.delete(page);
  return page.mouse.move(-1, -1);
}

let otherSite;

/** Starts a site on another origin, and gives its address. It has no files, and notes what it is asked for. */
export async function startOtherSite() {
  const requests = {};
  const server = createServer(({ url, headers }, response) => {
    requests[url] = headers.referer ?? requests[url] ?? null;
    response.writeHead(404, { connection: 'close' }).end();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  otherSite = { server, requests };
  return `http://127.0.0.1:${server.address().port}`;
}

/** The referrer that came with each path, or `null`. */
export const readOtherSite = () => otherSite.requests;

export const stopOtherSite = () => void otherSite.server.close();
