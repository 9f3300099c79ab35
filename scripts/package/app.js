import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readFences } from './read-docs.js';
import { run } from './run.js';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** These must find the app's own React, or be found by the package, so they are installed and not lent. */
export const FOR_TESTS = [
  '@testing-library/react',
  '@testing-library/dom',
  '@testing-library/user-event',
  'axe-core',
  'react-hook-form',
]
  .map((name) => `${name}@${devDependencies[name]}`)
  .concat(`@playwright/test@${devDependencies.playwright}`);
const LENT = ['vite', 'vitest', 'jsdom', '@storybook/react-vite'];

export const reactAt = (version) =>
  ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${version}`);

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export const MANIFEST = { 'package.json': JSON.stringify({ name: 'app', private: true, type: 'module' }) };

export function install(folder, packages) {
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], folder);
}

/** One of the README's examples, with a module that renders it on a server and one that hydrates it. */
function appAround(name, { code }) {
  const tree = '<StrictMode><App /></StrictMode>';
  const imports = `import { StrictMode } from 'react'; import App from './${name}.js';`;
  return {
    [`${name}.tsx`]: code,
    [`${name}-server.tsx`]: `${imports} import { renderToString } from 'react-dom/server'; console.log(renderToString(${tree}));`,
    [`${name}-client.tsx`]: `${imports} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.getElementById('app')!, ${tree});`,
  };
}

/** An app round the README's examples. This checkout lends it the large tools, from above, where npm leaves them alone. */
export function createApp(folder) {
  const [kit, editor] = readFences('README.md').filter(({ language }) => language === 'tsx');
  writeFiles(folder, {
    ...MANIFEST,
    ...appAround('kit', kit),
    ...appAround('editor', editor),
    'inference.tsx': readFileSync('scripts/package/inference.tsx', 'utf8'),
    'hooks.tsx': readFileSync('scripts/package/hooks.tsx', 'utf8'),
    'misuse.tsx': readFileSync('scripts/package/misuse.tsx', 'utf8'),
  });
  for (const name of LENT) {
    const link = join(folder, '../node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
}
