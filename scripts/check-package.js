// Tries the package as its users get it: from a tarball and from git, on React 18 and 19, outside this checkout.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { findChromium } from './find-chromium.js';
import { createApp, FOR_TESTS, install, reactAt } from './package/app.js';
import { checkDist } from './package/check-dist.js';
import { checkTypes, NODE_NEXT, STRICT_VITE } from './package/check-types.js';
import { followTutorial } from './package/follow-tutorial.js';
import { followVitestRecipe } from './package/follow-vitest-recipe.js';
import { tryFromGit } from './package/from-git.js';
import { writeExamples } from './package/read-docs.js';
import { pack, runQuoin, runTool } from './package/run.js';
import { tryAudit } from './package/try-audit.js';
import { tryReadme } from './package/try-readme.js';
import { readSamples } from './stories/samples.js';

const scratch = mkdtempSync(join(tmpdir(), 'quoin-package-'));
const app = join(scratch, 'app');
const ok = (what) => console.log(`ok  ${what} (at ${Math.round(process.uptime())}s)`);
let browser;
try {
  const tarball = pack(scratch);
  runTool('publint', ['--strict', tarball]);
  runTool('attw', ['--profile', 'esm-only', tarball, '--exclude-entrypoints', 'quoin.pot']);
  checkDist();
  ok('publint, attw, source maps and "use client"');

  createApp(app);
  install(app, [tarball, ...reactAt(18), ...FOR_TESTS]);
  runQuoin(['create-block', 'acme/class', '--dir', 'src/static'], app);
  runQuoin(['create-block', 'my-site/new-2', '--dynamic', '--dir', 'src/dynamic'], app);
  const tutorialSteps = followTutorial(app);
  browser = await chromium.launch(await findChromium());

  checkTypes(app, NODE_NEXT);
  await tryReadme(app, browser);
  ok('React 18: types under nodenext; the README in Node and in a browser');

  install(app, reactAt(19));
  checkTypes(app, STRICT_VITE, writeExamples(app, await readSamples()));
  await tryReadme(app, browser);
  ok(
    'React 19: types in a strict Vite app, with the docs’ and Storybook’s examples; the README in Node and in a browser',
  );

  const tested = ['src/static', 'src/dynamic', ...tutorialSteps];
  const { stdout } = runTool(
    'vitest',
    ['run', '--no-isolate', '--maxWorkers=1', '--reporter=verbose', ...tested],
    app,
  );
  for (const folder of tested)
    if (!stdout.includes(`${folder}/`)) throw new Error(`No test ran in ${folder}.`);
  ok('the tests of both scaffolds and of the tutorial');

  tryAudit(app, await findChromium());
  ok('auditPage in Playwright Test, imported and required');

  followVitestRecipe(app);
  ok('the Vitest recipe');

  ok(tryFromGit(join(scratch, 'git'), app));
} finally {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
}
