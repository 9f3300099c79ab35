// Tries the package as its users get it: from a tarball and from git, on React 18 and 19, outside this checkout.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkDist } from './package/check-dist.js';
import { run } from './package/run.js';
import { tryInApp } from './package/try-in-app.js';

const scratch = mkdtempSync(join(tmpdir(), 'quoin-package-'));
try {
  run('npm', ['pack', '--pack-destination', scratch]);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  run('npx', ['publint', '--strict', tarball]);
  run('npx', ['attw', '--profile', 'esm-only', tarball, '--exclude-entrypoints', 'quoin.pot']);
  checkDist();
  console.log('ok  publint, attw, source maps and "use client"');

  // npm takes the committed HEAD from git, and not the working tree.
  // Both sources install the same files, so one React is enough for the second.
  const sources = { tarball: [tarball, [18, 19]], git: [`git+${pathToFileURL(process.cwd())}`, [19]] };
  for (const [name, [source, reacts]] of Object.entries(sources)) {
    await tryInApp(join(scratch, name), source, reacts, (react) =>
      console.log(`ok  from ${name}, on React ${react}`),
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
