import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const { exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** Lets stories import `quoin` and its entries as users do, and get the source. */
export const sourceAlias = Object.entries(exports)
  .filter(([, entry]) => entry.default?.endsWith('/index.js'))
  .map(([path, entry]) => ({
    find: new RegExp(`^quoin${path.slice(1)}$`),
    replacement: fileURLToPath(
      new URL(entry.default.replace('./dist/', '../src/').replace(/js$/, 'ts'), import.meta.url),
    ),
  }));
