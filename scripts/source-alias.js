import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const { exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** Each JavaScript entry of the package, as `[name, source file]`. */
export const sourceEntries = Object.entries(exports)
  .filter(([, entry]) => entry.default?.endsWith('/index.js'))
  .map(([path, entry]) => [
    `quoin${path.slice(1)}`,
    fileURLToPath(new URL(entry.default.replace('./dist/', '../src/').replace(/js$/, 'ts'), import.meta.url)),
  ]);

/** Lets stories import `quoin` and its entries as users do, and get the source. */
export const sourceAlias = sourceEntries.map(([name, replacement]) => ({
  find: new RegExp(`^${name}$`),
  replacement,
}));
