import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { buildJavaScript } from '../scripts/build-javascript.js';
import { buildStylesheets } from '../scripts/build-stylesheets.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Quoin as an app gets it: the built package, on this checkout's React. */
export async function prepareQuoin(folder) {
  await buildJavaScript(join(folder, 'dist'));
  buildStylesheets(join(folder, 'dist'));
  writeFileSync(join(folder, 'package.json'), readFileSync('package.json'));
  return [
    ...Object.entries(exports).flatMap(([entry, { default: target }]) =>
      target ? { find: new RegExp(`^quoin${entry.slice(1)}$`), replacement: join(folder, target) } : [],
    ),
    { find: /^(react(?:-dom)?)(?=$|\/)/, replacement: resolve('node_modules/$1') },
  ];
}

/** Makes a production build of one editor's page, with React in a file of its own. Gives the folder. */
export async function buildSubject(name, { minify = true } = {}) {
  const entry = resolve(`bench/subjects/${name}.jsx`);
  const isPeer = name === 'gutenberg' || name === 'blocknote';
  const inputs = [entry, 'bench/package-lock.json', 'bench/build.js'].map((file) => readFileSync(file));
  const hash = createHash('sha256').update(Buffer.concat(inputs)).digest('hex').slice(0, 12);
  const root = resolve('node_modules/.cache/bench', isPeer ? `${name}-${hash}` : name);
  const outDir = join(root, 'site');
  if (isPeer && existsSync(join(outDir, 'index.html'))) return outDir;
  if (isPeer) execFileSync(process.execPath, ['../scripts/install.js'], { cwd: 'bench', stdio: 'inherit' });

  mkdirSync(root, { recursive: true });
  const head = '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">';
  const body = `<body style="margin: 0"><main></main><script type="module" src="subject"></script>`;
  writeFileSync(join(root, 'index.html'), head + body);
  // Vite keeps a mode that an earlier use of it has set.
  process.env.NODE_ENV = 'production';
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    oxc: { jsx: { runtime: 'automatic' } },
    resolve: {
      alias: [
        { find: /^subject$/, replacement: entry },
        ...(name === 'quoin' ? await prepareQuoin(root) : []),
      ],
    },
    build: {
      outDir,
      minify,
      reportCompressedSize: false,
      rolldownOptions: {
        output: {
          codeSplitting: {
            groups: [{ name: 'react-itself', test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/ }],
          },
        },
      },
    },
  });
  return outDir;
}
