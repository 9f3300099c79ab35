// The JavaScript that an import adds to an app's first load: minified and gzipped, React left out.
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';

const root = resolve('node_modules/.cache/sizes');
const entry = resolve(root, 'app.js');
const quoin = resolve('dist/index.js');

export const kilobytes = (codes) => codes.reduce((total, code) => total + gzipSync(code).length / 1000, 0);

async function byVite() {
  // Vite keeps a mode that an earlier use of it has set.
  process.env.NODE_ENV = 'production';
  const { output } = await vite({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { quoin } },
    build: { write: false, rolldownOptions: { input: entry, external: /^react(-dom)?(\/|$)/ } },
  });
  const first = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of first)
    for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  return kilobytes([...first].map(({ code }) => code));
}

/** As one file, which is esbuild's default, so it includes what Vite leaves to be fetched on demand. */
async function byEsbuild() {
  const { outputFiles } = await esbuild({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'esm',
    alias: { quoin },
    external: ['react', 'react-dom'],
    logLevel: 'error',
    write: false,
  });
  return kilobytes(outputFiles.map(({ contents }) => contents));
}

/** Builds an app that uses `names`, such as "Menu, MenuItem" or "*", from a package. Gives kB by Vite and by esbuild. */
export async function measureImport(names, from) {
  const [imported, used] = names === '*' ? ['* as all', 'all'] : [`{ ${names} }`, names];
  mkdirSync(root, { recursive: true });
  writeFileSync(entry, `import ${imported} from '${from}';\nglobalThis.used = [${used}];`);
  return [await byVite(), await byEsbuild()];
}
