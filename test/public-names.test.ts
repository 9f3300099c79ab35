// @vitest-environment node
import { expect, test } from 'vitest';
import manifest from '../package.json';
import promised from './public-names.json';

const entries = Object.entries(manifest.exports)
  .filter(([, entry]) => entry.default?.endsWith('.js'))
  .map(([path, entry]) => [`quoin${path.slice(1)}`, entry.default.replace('./dist/', '../src/')]);

test('every entry has its names pinned', () => {
  expect(entries.map(([name]) => name).sort()).toEqual(Object.keys(promised).sort());
});

// A released name stays for ever: add to the list with care, and take nothing from it.
test.each(entries)('%s exports what it promises, and loads with no DOM', async (name, source) => {
  expect(Object.keys(await import(source)).sort()).toEqual(promised[name]);
});
