// Jest cannot load an ES module from node_modules, so each entry has a CommonJS twin. Node and bundlers never take it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { build } from 'rolldown';

const { exports, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).filter((entry) => entry.require?.default);
const packageOf = (id) => id.split('/', id.startsWith('@') ? 2 : 1).join('/');

/** A dependency that Jest could not load either is copied in, with its own. */
function isCopied(id) {
  const manifest = JSON.parse(readFileSync(`node_modules/${packageOf(id)}/package.json`, 'utf8'));
  return (
    manifest.type === 'module' &&
    !createRequire(import.meta.url)
      .resolve(id)
      .endsWith('.cjs')
  );
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

/** Reads the ES modules in dist, so build those first. */
export async function buildCommonJs() {
  const { output } = await build({
    input: Object.fromEntries(
      entries.map((entry) => [posix.basename(entry.require.default, '.cjs'), entry.default]),
    ),
    external: (id) =>
      /^(node:|(react|react-dom|axe-core)(\/|$))/.test(id) ||
      (packageOf(id) in dependencies && !isCopied(id)),
    platform: 'neutral',
    transform: { define: { 'import.meta.url': '__filename' } },
    checks: { moduleLevelDirective: false },
    output: {
      dir: 'dist/commonjs',
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      dynamicImportInCjs: false,
      comments: false,
    },
  });

  for (const entry of entries) {
    const types = posix.relative('dist/commonjs', entry.default);
    writeFileSync(entry.require.types, `export * from '${types}';\n`);
  }
  const copied = output
    .flatMap(({ moduleIds = [] }) => moduleIds)
    .flatMap((id) => /.*node_modules\/(?!quoin\/)(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0] ?? []);
  writeFileSync('dist/commonjs/LICENSES.txt', [...new Set(copied)].sort().map(licenceOf).join('\n\n'));
}
