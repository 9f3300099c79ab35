import { chromium } from 'playwright';
import { build } from 'rolldown';
import { findChromium } from '../scripts/find-chromium.js';

/** A page that serves, at `http://localhost/?name=…`, an editor that saves in the browser. */
export async function openStoragePage() {
  const { output } = await build({
    input: 'test/storage/browser-page.tsx',
    write: false,
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { codeSplitting: false },
  });

  const browser = await chromium.launch(await findChromium());
  const page = await browser.newPage();
  await page.route('**/?*', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: '<main></main><script type="module" src="/page.js"></script>',
    }),
  );
  await page.route('**/page.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: output[0].code }),
  );
  page.setDefaultTimeout(120_000);
  const session = await page.context().newCDPSession(page);
  return { browser, page, session };
}
