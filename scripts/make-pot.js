// Writes dist/quoin.pot, the template that translators start from.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extractFromBlock, extractFromSource, toPot } from './extract-messages.js';

const files = readdirSync('src', { recursive: true }).map((file) => `src/${file.replaceAll('\\', '/')}`);
const messages = files.sort().flatMap((file) => {
  if (/\.tsx?$/.test(file)) return extractFromSource(file, readFileSync(file, 'utf8'));
  return file.endsWith('/block.json') ? extractFromBlock(file, JSON.parse(readFileSync(file, 'utf8'))) : [];
});

mkdirSync('dist', { recursive: true });
writeFileSync('dist/quoin.pot', toPot(messages));
