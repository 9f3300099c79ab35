// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkBlocks } from '../../src/checks/index.js';
import { coreRegistry } from '../editor/markup.js';

const registry = coreRegistry();

const rows = readFileSync('docs/atag.md', 'utf8')
  .split('\n')
  .filter((line) => /^\| [AB]\.\d/.test(line))
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .map(([, id, , , status, evidence]) => ({ id, status, evidence }));

const citationsIn = (evidence) =>
  [...evidence.matchAll(/`([^`]+\.test\.tsx?)`: ((?:“[^”]+”(?:, )?)+)/g)].flatMap(([, file, names]) =>
    names.match(/(?<=“)[^”]+/g).map((name) => ({ file, name })),
  );

test('each of the 52 criteria has a test, a gap or a reason', () => {
  expect(new Set(rows.map(({ id }) => id)).size).toBe(52);
  for (const { id, status, evidence } of rows) {
    const has = { tests: citationsIn(evidence).length > 0, gap: evidence.includes('Gap: ') };
    const needs = {
      Tested: { tests: true, gap: false },
      Partly: { tests: true, gap: true },
      Gap: {},
      'Not applicable': {},
    };
    expect(has, id).toMatchObject(needs[status]);
    expect(evidence, id).not.toBe('');
  }
});

test('every test that the page cites exists', () => {
  const missing = rows
    .flatMap(({ evidence }) => citationsIn(evidence))
    .filter(({ file, name }) => !readFileSync(`test/${file}`, 'utf8').includes(`'${name}',`));
  expect(missing).toEqual([]);
});

test('alt text outlasts every transform of an image that keeps the picture', () => {
  const image = registry.createBlock('core/image', { url: 'https://example.com/a.png', alt: 'A red boat' });
  const pictures = registry
    .getPossibleBlockTransformations([image])
    .map(({ name }) => registry.serialize(registry.switchToBlockType(image, name)))
    .filter((markup) => markup.includes('<img'));
  expect(pictures.length).toBeGreaterThan(2);
  for (const markup of pictures) expect(markup).toContain('alt="A red boat"');
});

test('the patterns that come with the library pass the checks', () => {
  const patterns = registry.getBlockPatterns();
  expect(patterns.length).toBeGreaterThan(0);
  const faults = patterns.flatMap(({ name, content }) => {
    const { findings, failures } = checkBlocks(registry.parse(content), { registry });
    return [...findings, ...failures].map(({ rule, message }) => `${name}: ${rule}: ${message}`);
  });
  expect(faults).toEqual([]);
});
