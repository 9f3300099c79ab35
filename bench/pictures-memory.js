// The heap of an editor that saves in the browser, after many pictures. Run: node bench/pictures-memory.js
import { openStoragePage } from './storage-page.js';

const PICTURES = 21;
const DOT =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

/** Pictures of 1.95 MB, which is just small enough not to be scaled down. */
function paste([count, dot]) {
  const bytes = Uint8Array.from(atob(dot), (character) => character.charCodeAt(0));
  const clipboardData = new globalThis.DataTransfer();
  for (let index = 0; index < count; index++) {
    const padding = new Uint8Array(Math.floor(1.95 * 2 ** 20));
    crypto.getRandomValues(padding.subarray(0, 60_000));
    clipboardData.items.add(new File([bytes, padding], `${index}.png`, { type: 'image/png' }));
  }
  const event = new globalThis.ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
  globalThis.document.activeElement.dispatchEvent(event);
}

const { browser, page, session } = await openStoragePage();
const rows = [];
for (const [files, query] of [
  ['in the library', 'name=library'],
  ['in the post', 'name=post&inline'],
]) {
  await page.goto(`http://localhost/?autosave&${query}`);
  const field = page.locator('.quoin-rich-text').first();
  await field.click();
  await page.keyboard.type('warm');
  await page.evaluate(paste, [PICTURES, DOT]);
  await page
    .locator('.quoin-canvas img[src]')
    .or(page.locator('.quoin-canvas').getByText('was not added'))
    .nth(PICTURES - 1)
    .waitFor({ state: 'attached' });
  await field.click();
  await page.keyboard.type('x'.repeat(10), { delay: 300 });
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByText('Saved', { exact: true }).waitFor();
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const size = await page.evaluate(async () => (await globalThis.storage.get('post', 1)).content.length);
  await page.reload();
  await field.waitFor();
  const shown = await page.locator('.quoin-canvas img').count();
  rows.push({
    files,
    'heap in MB': Math.round(usedSize / 2 ** 20),
    'post in kB': Math.round(size / 1000),
    shown,
  });
}
console.table(rows);
await browser.close();
