import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { writeFiles } from './app.js';
import { run } from './run.js';

const NAMES = JSON.parse(readFileSync('test/public-names.json', 'utf8'))['quoin/audit'];

const TEST = `test('it finds a fault', async ({ page }) => {
  expect(Object.keys(audit).sort()).toEqual(${JSON.stringify(NAMES)});
  await page.setContent('<html lang="en"><title>A</title><main><h1>A</h1><input id="a"></main>');
  const report = await audit.auditPage(page);
  expect(report.findings.map(({ rule }) => rule)).toEqual(['label']);
  expect(audit.formatReport(report, 'sarif')).toContain('#a');
});`;

/** Runs `auditPage` in Playwright Test: imported, required, and from the CommonJS build that Jest would take. */
export function tryAudit(app, launchOptions) {
  const required = (id) => `const { expect, test } = require('@playwright/test');
    const audit = require(${JSON.stringify(id)}); ${TEST}`;
  const quoin = createRequire(join(app, 'package.json')).resolve('quoin/package.json');
  writeFiles(join(app, 'e2e'), {
    'playwright.config.mjs': `export default { use: { launchOptions: ${JSON.stringify(launchOptions)} } };`,
    'import.spec.mts': `import { expect, test } from '@playwright/test'; import * as audit from 'quoin/audit'; ${TEST}`,
    'require.spec.cjs': required('quoin/audit'),
    'twin.spec.cjs': required(join(quoin, '../dist/commonjs/audit.cjs')),
  });
  const { stdout } = run(
    'npx',
    ['playwright', 'test', '--config', 'e2e', '--workers', '1', '--timeout', '120000'],
    app,
  );
  assert.match(stdout, /3 passed/);
}
