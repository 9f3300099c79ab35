// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { format } from 'oxfmt';
import { expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/registry.js';
import { CATEGORIES, defaultAnswers } from '../../src/cli/scaffold/answers.js';
import { findNameFault, spell } from '../../src/cli/scaffold/block-name.js';
import { blockFiles } from '../../src/cli/scaffold/templates.js';
import { writeFiles } from '../../src/cli/scaffold/write-files.js';
import { folderOf } from '../support/quoin.js';

test.each([
  ['', 'empty', 'my-site/my-block'],
  ['callout', 'no namespace', 'my-site/callout'],
  ['acme/', 'nothing after', 'acme/my-block'],
  ['Acme/PriceTable', 'capital', 'acme/price-table'],
  ['core/callout', 'WordPress', 'my-site/callout'],
  ['acme/..', 'path', 'my-site/acme'],
  ['/etc/passwd', 'path', 'etc/passwd'],
  ['acme\\tip', 'path', 'acme/tip'],
  ['acme/a/b', 'more than one slash', 'acme/b'],
  ['acme/café_menu', 'Only a to z', 'acme/cafe-menu'],
  ['acme/tip\n', 'Only a to z', 'acme/tip'],
  ['acme/3d', 'start with a letter', 'acme/block-3d'],
  ['acme/a--b-', 'hyphen', 'acme/a-b'],
  [`acme/${'a'.repeat(41)}`, '40 characters', `acme/${'a'.repeat(40)}`],
])('%j is refused: %s', (name, reason, suggestion) => {
  expect(findNameFault(name)).toMatch(new RegExp(`^.*${reason}.* Try ${suggestion}\\.$`));
});

test('any name is good or gets a good suggestion, and a good one registers', () => {
  const unit = fc.constantFrom(...'ab/Z9-_. é漢\x1b', 'core', 'x'.repeat(20));
  const property = fc.property(fc.string({ unit }), (typed) => {
    const fault = findNameFault(typed);
    const name = fault ? /Try (\S+)\.$/.exec(fault)[1] : typed;
    expect(fault ?? '').not.toContain('\x1b');
    expect(findNameFault(name)).toBeUndefined();
    expect(spell(name).register).toMatch(/^register[A-Z][A-Za-z\d]*Block$/);
    const metadata = JSON.parse(blockFiles(defaultAnswers(name, false))['block.json']);
    expect(createRegistry().registerBlockType(metadata).name).toBe(name);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('no file has a name that Windows reserves', () => {
  expect(Object.keys(blockFiles(defaultAnswers('acme/aux', false)))).toContain('aux-block.test.tsx');
});

test('each category is one of the inserter’s', () => {
  const categories = createRegistry().getCategories();
  expect(categories.map(({ slug }) => slug)).toEqual(expect.arrayContaining(CATEGORIES));
});

test.each([false, true])('answers reach block.json as text, and no other file (dynamic: %s)', (isDynamic) => {
  const text = `"', \\ $& \${x} \` */ </script> --> }{`;
  const plain = defaultAnswers('acme/tip', isDynamic);
  const { 'block.json': json, ...code } = blockFiles({ ...plain, title: text, description: text });
  expect(JSON.parse(json)).toMatchObject({ title: text, description: text });
  expect(blockFiles(plain)).toMatchObject(code);
});

test('the files are formatted, for the shortest name and the longest', async () => {
  for (const name of ['a/b', `${'a'.repeat(40)}/${'b'.repeat(40)}`])
    for (const isDynamic of [false, true])
      for (const [filepath, text] of Object.entries(blockFiles(defaultAnswers(name, isDynamic))))
        expect(text).toBe((await format(filepath, text, { singleQuote: true, printWidth: 110 })).code);
});

test('a file that appears at the last moment is kept, and what was written is taken back', () => {
  const folder = folderOf({ b: 'Mine' });
  expect(() => writeFiles(folder, { a: '', b: '' })).toThrow('nothing was written');
  expect([readdirSync(folder), readFileSync(`${folder}/b`, 'utf8')]).toEqual([['b'], 'Mine']);
});
