import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';
import { rules } from '../../src/audit/page/rules.js';
import { silences } from '../orca/silences.js';
import { audit } from '../support/quoin.js';
import { pairs, writePairs } from './pages/shared/pairs.js';

describe('pages with one planted fault', () => {
  let directory, pages;
  const reportOn = (name, side) => pages.find(({ url }) => url.endsWith(`/${name}.${side}.html`));

  beforeAll(async () => {
    directory = mkdtempSync(join(tmpdir(), 'quoin-planted-'));
    // Most of the time goes in waiting on keys that do nothing, so more pages than cores can be open.
    ({ pages } = await audit([...writePairs(directory), '--workers', '4']));
  }, 600_000);

  afterAll(() => rmSync(directory, { recursive: true }));

  describe.each(pairs)('$name', ({ name, rule, list }) => {
    test(`is found as ${rule}`, () => {
      const { error, [list]: findings } = reportOn(name, 'faulty');
      expect(error).toBeUndefined();
      expect(findings.map((finding) => finding.rule)).toContain(rule);
    });

    test('has a twin with no finding', () => {
      const { error, findings, review, notes } = reportOn(name, 'sound');
      expect(review.map((result) => result.rule)).not.toContain(rule);
      expect({ error, findings, notes }).toEqual({ findings: [], notes: [] });
    });
  });

  test('every keyboard rule has a page', () => {
    expect(pairs.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(Object.keys(rules).filter((rule) => !(rule in silences))),
    );
  });

  test('the docs say how many of them axe alone finds', () => {
    const foundAtRest = pairs.filter(({ name }) =>
      reportOn(name, 'faulty').findings.some(({ source, keys }) => source === 'axe' && keys.length === 0),
    );
    const [, total, byAxe] = readFileSync('docs/audit.md', 'utf8').match(
      /(\d+) pages.*?axe alone finds (\d+)/s,
    );
    expect([Number(total), Number(byAxe)]).toEqual([pairs.length, foundAtRest.length]);
  });

  describe('the keys of a finding lead to the fault', () => {
    let browser;
    beforeAll(async () => {
      browser = await chromium.launch(await findChromium());
    });
    afterAll(() => browser.close());

    const focused = (page) =>
      page.evaluate(() => document.activeElement.id || document.activeElement.localName);
    const outline = (page) =>
      page.locator('button:focus').evaluate((node) => getComputedStyle(node).outlineStyle);

    test.each([
      ['trap-tab', focused, 'code'],
      ['ring-removed', outline, 'none'],
      ['toolbar-no-arrows', focused, 'bar-0'],
      ['menu-no-escape', (page) => page.isVisible('#menu'), true],
      ['dialog-drops-focus', focused, 'body'],
      ['dialog-leaks', (page) => page.locator('#box:visible:not(:focus-within)').count(), 1],
      ['dialog-unlabelled-field', (page) => page.isVisible('input'), true],
    ])('%s', async (name, observe, fault) => {
      const { rule } = pairs.find((pair) => pair.name === name);
      const { keys } = reportOn(name, 'faulty').findings.find((finding) => finding.rule === rule);
      const page = await browser.newPage();
      await page.goto(pathToFileURL(join(directory, `${name}.faulty.html`)).href);
      expect(keys).not.toEqual([]);
      for (const key of keys) await page.keyboard.press(key);
      await expect.poll(() => observe(page)).toBe(fault);
    });
  });
});

test("a mistake in every row's menu is one cause, and each row's keys are short", async () => {
  const { pages } = await audit([join(import.meta.dirname, 'pages/shared/row-menus.html')]);
  const { findings } = pages[0];
  expect(findings.map(({ rule }) => rule)).toEqual(Array(6).fill('focus-not-returned'));
  expect(new Set(findings.map(({ cause }) => cause)).size).toBe(1);
  expect(findings[0].keys).toEqual(['Tab', 'ArrowRight', 'Enter', 'Escape']);
  expect(findings[5]).toMatchObject({ from: findings[5].selector, keys: ['Enter', 'Escape'] });
});

test('at a URL, the audit follows no link, submits no form and presses no ordinary button', async () => {
  const requests = [];
  const server = createServer((request, response) => {
    if (!/^\/(favicon\.ico|\w+\.json)$/.test(request.url)) requests.push(request.url);
    response.setHeader('content-type', 'text/html');
    response.end(readFileSync(join(import.meta.dirname, 'pages/shared/side-effects.html')));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());

  const { pages } = await audit([`http://127.0.0.1:${server.address().port}/`]);

  expect(pages[0].error).toBeUndefined();
  // The dialog comes last on the page, so its request shows that the audit got past everything else.
  expect([...new Set(requests)]).toEqual(['/', '/dialog-opened']);
});
