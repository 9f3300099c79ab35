// What a picture in a `data:` URL costs an editor that saves in the browser. Run: node bench/inline-media.js
import { randomBytes } from 'node:crypto';
import { openStoragePage } from './storage-page.js';

const KEYS = 20;

const { browser, page, session } = await openStoragePage();
await session.send('Performance.enable', { timeDomain: 'threadTicks' });

async function busyMs() {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
}

async function cost(work) {
  const before = await busyMs();
  await work();
  return (await busyMs()) - before;
}

const rows = [];
for (const megabytes of [0, 2, 5, 10]) {
  await page.goto(`http://localhost/?name=${megabytes}`);
  const url = `data:image/png;base64,${randomBytes(megabytes * 2 ** 20).toString('base64')}`;
  const content =
    '<!-- wp:paragraph --><p>Tide</p><!-- /wp:paragraph -->' +
    `<!-- wp:image --><figure class="wp-block-image"><img src="${url}" alt=""/></figure><!-- /wp:image -->`;
  await page.evaluate((content) => globalThis.storage.update('post', 1, { content }).then(() => {}), content);
  await page.reload();
  await page.locator('.quoin-rich-text').first().click();
  await page.keyboard.type('warm');
  const typing = await cost(() => page.keyboard.type('x'.repeat(KEYS), { delay: 100 }));
  const saving = await cost(async () => {
    await page.keyboard.press('ControlOrMeta+s');
    await page.getByText('Saved', { exact: true }).waitFor();
  });
  rows.push({ megabytes, 'ms a key': Math.round(typing / KEYS), 'ms a save': Math.round(saving) });
}
console.table(rows);
await browser.close();
