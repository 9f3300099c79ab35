import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { sourceEntries } from '../../../scripts/source-alias.js';

const root = fileURLToPath(new URL('../../../', import.meta.url));

const html = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Quoin</title>
  <link rel="stylesheet" href="page.css" />
  <body>
    <button id="start">Start</button>
    <div id="story"></div>
    <button id="end">End</button>
    <script src="page.js"></script>
  </body>
</html>`;

/** `components/button` for a file of stories, and `fixtures/forms` for one that only these tests use. */
const nameOf = (path) => path.replace(/^stories\/|^test\/orca\/|(\.stories)?\.tsx$/g, '');

/** Bundles the stories and fixtures, from source, into one page. Its `show` mounts any of them with no reload. */
export async function buildPage() {
  const folder = await mkdtemp(join(tmpdir(), 'quoin-orca-page-'));
  const files = globSync(['stories/!(gallery)/*.stories.tsx', 'test/orca/fixtures/*.tsx'], { cwd: root });
  const loaders = files.map((path) => `'${nameOf(path)}': () => import('./${path}')`);
  await build({
    stdin: {
      contents: `import { offer } from './test/orca/page/show.tsx'; offer({ ${loaders} });`,
      resolveDir: root,
    },
    bundle: true,
    outfile: join(folder, 'page.js'),
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': 'document.baseURI' },
    alias: {
      ...Object.fromEntries(sourceEntries),
      'quoin/styles.css': join(root, 'src/styles.css'),
      'quoin/editor.css': join(root, 'src/editor.css'),
    },
    plugins: [
      {
        // Only `play` functions use it, and here the keyboard plays.
        name: 'no-storybook',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^storybook\// }, ({ path }) => ({ path, namespace: 'absent' }));
          onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'module.exports = {}' }));
        },
      },
    ],
    logLevel: 'error',
  });
  for (const path of globSync('stories/pictures/*.{svg,webm}', { cwd: root, absolute: true }))
    await cp(path, join(folder, basename(path)));
  await writeFile(join(folder, 'index.html'), html);
  return {
    url: pathToFileURL(join(folder, 'index.html')).href,
    remove: () => rm(folder, { recursive: true, force: true }),
  };
}
