import axe from 'axe-core';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';
import { formatReport } from '../../src/audit/reporters/index.js';
import { finding, page, pages, pageSaying, picture } from './reporters-sample.js';

let browser, report;

beforeAll(async () => {
  browser = await chromium.launch(await findChromium());
  const blank = await browser.newPage({ viewport: { width: 800, height: 400 } });
  const jpegBase64 = (await blank.screenshot({ type: 'jpeg' })).toString('base64');
  const shown = [
    ...pages,
    page('Another', { findings: [finding({ impact: 'critical' })] }),
    pageSaying(`"><script>document.title = 'ran'</script>${'long'.repeat(60)}`),
    page('Also clean'),
  ].map((one) => ({ ...one, picture: one.picture && picture({ ...one.picture, jpegBase64 }) }));
  report = formatReport({ version: 1, pages: shown }, 'html', { colour: false, toolVersion: '1.2.3' });
}, 60_000);

afterAll(() => browser.close());

async function open(options = {}) {
  const tab = await browser.newPage(options);
  onTestFinished(() => tab.close());
  await tab.route('http://localhost/', (route) => route.fulfill({ contentType: 'text/html', body: report }));
  await tab.goto('http://localhost/');
  return tab;
}

test.each([
  ['light', {}],
  ['dark', { colorScheme: 'dark' }],
  ['forced colours', { forcedColors: 'active' }],
  ['320 px', { viewport: { width: 320, height: 640 } }],
])('the HTML report passes axe and does not scroll sideways: %s', async (_, options) => {
  const tab = await open(options);
  await tab.locator('details').evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await tab.evaluate(axe.source);
  const { violations } = await tab.evaluate(`axe.run({ rules: { 'target-size': { enabled: true } } })`);
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  expect(await tab.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
});

test('its policy lets in its own styles and pictures, and no script', async () => {
  const tab = await open();
  expect(await tab.evaluate(() => getComputedStyle(document.body).marginTop)).toBe('0px');
  const image = tab.getByAltText('Screenshot of Toolbar');
  await image.scrollIntoViewIfNeeded();
  await expect.poll(() => image.evaluate((img) => img.naturalWidth)).toBe(800);
  await tab.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
  });
  expect(await tab.title()).toMatch(/^Accessibility report/);
});

test('the keyboard goes from the list of pages to a page, and folds its tab order', async () => {
  const tab = await open();
  const focused = () => tab.evaluate(() => document.activeElement.textContent);
  for (let presses = 0; presses < 4; presses++) await tab.keyboard.press('Tab');
  expect(await focused()).toBe('Toolbar (dark)');
  await tab.keyboard.press('Enter');
  await tab.waitForURL(/#page-3$/);
  await tab.keyboard.press('Tab');
  expect(await focused()).toBe('Tab order: 3 stops');
  await tab.keyboard.press('Enter');
  expect(await tab.getByAltText('Screenshot of Toolbar').isVisible()).toBe(false);
});
