import { chmodSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build } from 'rolldown';
import { globSync } from 'tinyglobby';

const { exports, bin } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The files in dist that package.json names. */
const targets = [...Object.values(exports).flatMap((entry) => entry.default ?? []), `./${bin.quoin}`];
const sourceOf = (target) => target.replace('./dist/', 'src/').replace(/\.js$/, '.ts');

/**
 * Gathers the blocks' `block.json` files in one module, from which a bundler still drops the unused ones. Side by side
 * they gzip 2 kB smaller than they do spread among the code.
 */
function gatherMetadata() {
  const gathered = resolve('src/library/metadata.js');
  const files = globSync('src/library/*/block.json')
    .map((file) => resolve(file))
    .sort();
  const nameOf = (file) => basename(dirname(file)).replaceAll('-', '_');
  return {
    name: 'gather-metadata',
    resolveId: (id) => (id === gathered ? id : null),
    load(id) {
      const code =
        id === gathered
          ? files.map((file) => `export const ${nameOf(file)} = ${readFileSync(file, 'utf8')};`).join('\n')
          : files.includes(id) && `export { ${nameOf(id)} as default } from ${JSON.stringify(gathered)};`;
      return code ? { code, moduleType: 'js' } : null;
    },
  };
}

/**
 * Imports React's JSX runtime in one module. It is CommonJS, so an app's bundler would otherwise wrap it again for each
 * file, and write each element as a call through that wrapper.
 */
function shareJsxRuntime() {
  const shared = resolve('src/jsx-runtime.js');
  const code = `import { Fragment as _Fragment, jsx as _jsx, jsxs as _jsxs } from 'react/jsx-runtime';
    export const Fragment = _Fragment, jsx = _jsx, jsxs = _jsxs;`;
  return {
    name: 'share-jsx-runtime',
    resolveId: (id, importer) =>
      id !== 'react/jsx-runtime' ? null : importer === shared ? { id, external: true } : shared,
    load: (id) => (id === shared ? { code, moduleType: 'js' } : null),
  };
}

export async function buildJavaScript(dir) {
  // Modules stay apart, so that a bundler can drop the unused ones and each keeps its own 'use client'.
  await build({
    input: targets.filter((target) => target.endsWith('.js')).map(sourceOf),
    external: (id) => id !== 'react/jsx-runtime' && /^[@a-z]/.test(id) && !/^(src\/|[a-z]:[\\/])/i.test(id),
    // Any other platform would fix process.env.NODE_ENV here, which is for the app's bundler to do.
    platform: 'neutral',
    plugins: [gatherMetadata(), shareJsxRuntime()],
    checks: { moduleLevelDirective: false },
    output: { dir, preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  });
  chmodSync(`${dir}/cli/main.js`, 0o755);

  // The keyboard pass runs inside the audited page, so it is one script with no imports.
  await build({
    input: 'src/audit/page/main.ts',
    output: { file: `${dir}/audit/page-script.js`, format: 'iife' },
  });
}
