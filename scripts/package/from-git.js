import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, MANIFEST, writeFiles } from './app.js';
import { run, runQuoin } from './run.js';

function hashPackage(app) {
  const folder = join(app, 'node_modules/quoin');
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => !file.startsWith('node_modules') && statSync(join(folder, file)).isFile(),
  );
  const hash = (file) =>
    createHash('sha256')
      .update(readFileSync(join(folder, file)))
      .digest('hex');
  return Object.fromEntries(files.map((file) => [file, hash(file)]));
}

/**
 * Installs the package from git into an app with nothing else, not even the optional peers. If it has the same files
 * as `otherApp`, what held there holds here. Says what it showed.
 */
export function tryFromGit(app, otherApp) {
  writeFiles(app, { ...MANIFEST, 'index.html': '' });
  install(app, [`git+${pathToFileURL(process.cwd())}`]);

  const { exports } = JSON.parse(readFileSync(join(app, 'node_modules/quoin/package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((entry) => exports[entry].default?.endsWith('.js'));
  const imports = entries.map((entry) => `import 'quoin${entry.slice(1)}';`).join('\n');
  writeFiles(app, { 'entries.js': imports });
  run(process.execPath, ['entries.js'], app);
  assert.match(runQuoin(['--version'], app).stdout, /^\d+\.\d+\.\d+/);
  assert.throws(
    () => runQuoin(['audit', 'index.html'], app),
    /npm install --save-dev playwright-core axe-core/,
  );

  // npm takes the committed HEAD from git, and packs the working tree.
  const packed = [
    'src',
    'scripts',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'README.md',
    'LICENSE',
  ];
  if (run('git', ['status', '--porcelain', '--', ...packed]).stdout)
    return 'from git: each entry and the command. Commit your changes to compare its files with the tarball’s';
  assert.deepEqual(hashPackage(app), hashPackage(otherApp));
  return 'from git: each entry, the command, and the same files as the tarball';
}
