import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'rolldown';
import { build, preview } from 'vite';
import { run } from './run.js';

async function tryKit(page) {
  // The form would work without React, so wait until React has it.
  await page.waitForFunction(() => Object.keys(document.forms[0]).some((key) => key.startsWith('__react')));
  await page.getByLabel('Email').fill('ann@example.com');
  await page.getByRole('switch', { name: 'Send a digest' }).press('Space');
  await page.getByRole('button', { name: 'Subscribe' }).click();
  await page.waitForURL(/\?email=ann%40example\.com&digest=on$/);
}

async function tryEditor(page) {
  // A toolbar becomes one tab stop once it has hydrated.
  await page.locator('[role=toolbar] [tabindex="0"]').first().waitFor();
  const field = page.locator('[contenteditable=true]').first();
  await field.click();
  await page.keyboard.press('End');
  await page.keyboard.type(' Typed.');
  await page.getByRole('button', { name: 'Undo', disabled: false }).waitFor();
  assert.match(await field.textContent(), /Typed\.$/);
}

const trials = { kit: tryKit, editor: tryEditor };

async function renderInNode(folder, name) {
  // Only the app's own JSX and stylesheet imports are compiled away. Node loads the package itself.
  await bundle({
    cwd: folder,
    input: `${name}-server.tsx`,
    external: (id) => /^(quoin|react)/.test(id) && !id.endsWith('.css'),
    moduleTypes: { '.css': 'empty' },
    output: { file: join(folder, 'server.js') },
  });
  const { stdout, stderr } = run(process.execPath, ['server.js'], folder);
  assert.equal(stderr, '');
  assert.match(stdout, /class="quoin-/);
  return stdout.trim();
}

async function hydrate(folder, name, html, browser) {
  const head =
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>App</title><link rel="icon" href="data:,">';
  writeFileSync(
    join(folder, 'index.html'),
    `${head}<div id="app">${html}</div><script type="module" src="/${name}-client.tsx"></script>`,
  );
  // Only React's development build reports a mismatch.
  const define = { 'process.env.NODE_ENV': '"development"' };
  const config = { root: folder, configFile: false, logLevel: 'error', define, build: { minify: false } };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const page = await browser.newPage();
  try {
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    await page.goto(server.resolvedUrls.local[0]);
    await trials[name](page);
    assert.deepEqual(complaints, []);
  } finally {
    await page.close();
    await server.close();
  }
}

/** Renders each of the README's examples in Node, hydrates it in a browser, and types in it. */
export async function tryReadme(folder, browser) {
  for (const name of Object.keys(trials))
    await hydrate(folder, name, await renderInNode(folder, name), browser);
}
