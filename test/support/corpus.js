import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each post of the corpus, as its path and its markup. */
export function readCorpusPosts() {
  const folder = join(process.env.QUOIN_CORPUS, 'markup');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.html'));
  return files.sort().map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
}
