// Chromium's tree for assistive technology, which takes a flag that the other tests' browser does not have.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'rolldown';
import { expect, inject, onTestFinished, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.js';

const lines = Array.from({ length: 200 }, (_, index) => `Line ${index}.`);

test('blocks that are too far from the screen to be drawn are in the accessibility tree', async () => {
  const { output } = await build({
    input: 'test/editor/long-page.tsx',
    write: false,
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { codeSplitting: false },
  });
  const options = await findChromium();
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, '--force-renderer-accessibility'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<main></main>');
  const dist = dirname(dirname(inject('cli').main));
  for (const name of ['styles.css', 'editor.css'])
    await page.addStyleTag({ content: readFileSync(join(dist, name), 'utf8') });
  await page.evaluate((texts) => void (globalThis.lines = texts), lines);
  await page.addScriptTag({ content: output[0].code, type: 'module' });

  const last = page.locator('.quoin-rich-text', { hasText: lines.at(-1) });
  expect(await last.evaluate((field) => field.checkVisibility({ contentVisibilityAuto: true }))).toBe(false);
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const withRole = (name) => nodes.filter(({ role, ignored }) => role?.value === name && !ignored);
  expect(withRole('textbox').map(({ name }) => name.value)).toEqual(lines.map(() => 'Paragraph'));
  expect(withRole('StaticText').map(({ name }) => name.value)).toEqual(expect.arrayContaining(lines));
});
