import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from 'playwright';
import { build as bundle } from 'rolldown';
import { build, preview } from 'vite';
import { findChromium } from '../find-chromium.js';
import { run } from './run.js';

const tree = '<StrictMode><App /></StrictMode>';
const imports = "import { StrictMode } from 'react'; import App from './app.js';";
const compilerOptions = {
  strict: true,
  noEmit: true,
  jsx: 'react-jsx',
  module: 'nodenext',
  target: 'es2022',
  types: [],
};

function writeApp(folder) {
  const example = /```tsx\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1];
  const files = {
    'package.json': JSON.stringify({ name: 'app', private: true, type: 'module' }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['*.tsx'] }),
    'app.tsx': example,
    'server.tsx': `${imports} import { renderToString } from 'react-dom/server'; console.log(renderToString(${tree}));`,
    'client.tsx': `${imports} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.getElementById('app')!, ${tree});`,
    'inference.tsx': readFileSync('scripts/package/inference.tsx', 'utf8'),
    'misuse.tsx': readFileSync('scripts/package/misuse.tsx', 'utf8'),
  };
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

async function renderInNode(folder) {
  // Only the app's own JSX and stylesheet imports are compiled away. Node loads the package itself.
  await bundle({
    cwd: folder,
    input: 'server.tsx',
    external: (id) => /^(quoin|react)/.test(id) && !id.endsWith('.css'),
    moduleTypes: { '.css': 'empty' },
    output: { file: join(folder, 'server.js') },
  });
  const { stdout, stderr } = run(process.execPath, ['server.js'], folder);
  assert.equal(stderr, '');
  assert.match(stdout, /role="textbox"/);
  return stdout.trim();
}

async function hydrate(folder, html) {
  const head =
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>App</title><link rel="icon" href="data:,">';
  writeFileSync(
    join(folder, 'index.html'),
    `${head}<div id="app">${html}</div><script type="module" src="/client.tsx"></script>`,
  );
  // Only React's development build reports a mismatch.
  const define = { 'process.env.NODE_ENV': '"development"' };
  const config = { root: folder, configFile: false, logLevel: 'error', define, build: { minify: false } };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch(await findChromium());
  try {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    await page.goto(server.resolvedUrls.local[0]);
    // A toolbar becomes one tab stop once it has hydrated.
    await page.locator('[role=toolbar] [tabindex="0"]').first().waitFor();
    const field = page.locator('[contenteditable=true]').first();
    await field.click();
    await page.keyboard.press('End');
    await page.keyboard.type(' Typed.');
    await page.getByRole('button', { name: 'Undo', disabled: false }).waitFor();
    assert.match(await field.textContent(), /Typed\.$/);
    assert.deepEqual(complaints, []);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** The app has neither of the audit's optional peers. */
function runCommand(folder) {
  assert.match(run('npx', ['quoin', '--version'], folder).stdout, /^\d+\.\d+\.\d+/);
  assert.throws(
    () => run('npx', ['quoin', 'audit', 'index.html'], folder),
    /npm install --save-dev playwright-core axe-core/,
  );
}

/** Installs the package in a new app, then type-checks, renders and hydrates the README's example on each React. */
export async function tryInApp(folder, source, reactVersions, onPass) {
  writeApp(folder);
  for (const [index, version] of reactVersions.entries()) {
    const react = ['react', 'react-dom', '@types/react', '@types/react-dom'].map(
      (name) => `${name}@${version}`,
    );
    run(
      'npm',
      ['install', '--prefer-offline', '--no-audit', '--no-fund', ...react, ...(index === 0 ? [source] : [])],
      folder,
    );
    run(process.execPath, [resolve('node_modules/typescript/bin/tsc')], folder);
    await hydrate(folder, await renderInNode(folder));
    onPass(version);
  }
  runCommand(folder);
}
