import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildJavaScript } from '../../scripts/build-javascript.js';
import { buildStylesheets } from '../../scripts/build-stylesheets.js';
import { findChromium } from '../../scripts/find-chromium.js';

/** Builds the command for this run alone, where it finds the project's dependencies. */
export default async function setUp(project) {
  mkdirSync('node_modules/.cache', { recursive: true });
  const dir = mkdtempSync(resolve('node_modules/.cache/quoin-'));
  copyFileSync('package.json', `${dir}/package.json`);
  await buildJavaScript(`${dir}/dist`);
  buildStylesheets(`${dir}/dist`);
  const { executablePath, env } = await findChromium();
  project.provide('cli', { main: `${dir}/dist/cli/main.js`, env: { ...env, CHROME_PATH: executablePath } });
  return () => rmSync(dir, { recursive: true });
}
