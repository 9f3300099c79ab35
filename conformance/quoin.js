import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { install } from './install.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Builds Quoin from its source, and gives a registry with the library's blocks and one with none. */
export async function loadQuoin() {
  install(root);
  const { build } = await import('rolldown');

  // Not under this folder, where the build would find Gutenberg's dependencies in place of its own.
  const cache = join(root, 'node_modules', '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'conformance-'));
  try {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    await build({
      input: { blocks: join(root, 'src/blocks/index.ts'), library: join(root, 'src/library/index.ts') },
      external: (id) => !id.startsWith('.') && !isAbsolute(id),
      platform: 'neutral',
      checks: { moduleLevelDirective: false },
      output: { dir: folder },
    });
    const load = (entry) => import(pathToFileURL(join(folder, `${entry}.js`)).href);
    const [{ createRegistry }, { registerCoreBlocks }] = await Promise.all([load('blocks'), load('library')]);
    const registry = createRegistry();
    registerCoreBlocks(registry);
    return { registry, createRegistry, emptyRegistry: createRegistry() };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
