import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { prepareQuoin } from '../build.js';

const root = resolve('node_modules/.cache/bench-kit');
const fileOf = (component) => JSON.stringify(resolve(`bench/kit/components/${component}.jsx`));

async function bundle(code, file, options) {
  const entry = `${file}.entry.js`;
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(entry, code);
  await build({
    input: entry,
    transform: { define: { 'process.env.NODE_ENV': '"production"' }, jsx: 'react-jsx' },
    checks: { moduleLevelDirective: false },
    output: { file, minify: true, codeSplitting: false },
    ...options,
  });
}

export async function buildQuoin() {
  rmSync(root, { recursive: true, force: true });
  await prepareQuoin(root);
}

/** A component's file, for Node: its `scenarios`, and a function under the name of each library that has it. */
export async function readComponent(component) {
  const file = join(root, `${component}.js`);
  const code = `export * from ${fileOf(component)};`;
  // Nothing is rendered here, so each library is an empty module.
  const empty = {
    name: 'empty',
    resolveId: (id, importer) => (importer && /^[@a-z][^:]/.test(id) ? '\0empty' : null),
    load: (id) => (id === '\0empty' ? 'export {};' : null),
  };
  await bundle(code, file, { plugins: [empty], shimMissingExports: true, logLevel: 'silent' });
  return import(pathToFileURL(file));
}

/** Makes a production build of a page that holds one library's version of a component. Gives the folder. */
export async function buildPage(component, library) {
  const folder = join(root, `${component}-${library}`);
  const code = `
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { ${library} as App } from ${fileOf(component)};
    const root = createRoot(document.querySelector('main'));
    // In a task of its own, since the time of one that DevTools starts is not counted.
    window.mount = (props) => void setTimeout(() => root.render(createElement(App, props)));`;
  await bundle(code, join(folder, 'page.js'), {
    resolve: { alias: { quoin: join(root, 'dist/index.js') } },
  });
  copyFileSync(
    library === 'Quoin' ? join(root, 'dist/styles.css') : 'bench/kit/peers.css',
    join(folder, 'page.css'),
  );
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
    <link rel="stylesheet" href="page.css"><body><main></main><script type="module" src="page.js"></script>`,
  );
  return folder;
}
