// Builds examples/next-admin from the packed package, outside this checkout, and drives it in a browser.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { chromium } from 'playwright';
import { visitEveryPage, workInAdmin } from './example/drive.js';
import { NEXT_ENV, withNext } from './example/next-server.js';
import { findChromium } from './find-chromium.js';
import { install } from './package/app.js';
import { readFences } from './package/read-docs.js';
import { pack, run } from './package/run.js';

const scratch = mkdtempSync(join(tmpdir(), 'quoin-example-'));
const app = join(scratch, 'app');
const ok = (what) => console.log(`ok  ${what} (at ${Math.round(process.uptime())}s)`);
let browser;
try {
  const tarball = pack(scratch);
  const filter = (path) => !['node_modules', '.next'].includes(basename(path));
  cpSync('examples/next-admin', app, { recursive: true, filter });
  mkdirSync(join(app, 'app/every-component'));
  cpSync('scripts/example/every-component.tsx', join(app, 'app/every-component/page.tsx'));
  install(app, [tarball]);
  run('npm', ['run', 'build'], app, NEXT_ENV);
  ok('next build, with its type check');

  const recipe = readFences('docs/testing.md').find(({ file }) => file === 'jest.config.js');
  assert.equal(readFileSync(join(app, recipe.file), 'utf8'), recipe.code);
  run('npm', ['test'], app, NEXT_ENV);
  ok('its tests, in Jest as the docs set it up');

  const found = await findChromium();
  browser = await chromium.launch(found);
  await withNext('start', app, async (origin) => {
    const env = { ...found.env, CHROME_PATH: found.executablePath };
    const { stdout } = run(
      'npm',
      ['run', 'audit', '--', '--base-url', origin, '--timeout', '180s'],
      app,
      env,
    );
    assert.match(stdout, /No findings on 7 pages/);
    ok('quoin audit, behind the login and with a dialog open');

    await visitEveryPage(browser, origin, { runsAxe: true });
    await workInAdmin(browser, origin);
  });
  ok('next start: every page passes axe, and the admin works, with a clean console');

  // Only React's development build reports most mismatches.
  await withNext('dev', app, (origin) => visitEveryPage(browser, origin, { runsAxe: false }));
  ok('next dev: every page and every component hydrates, with a clean console');
} finally {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
}
