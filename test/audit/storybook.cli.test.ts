import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serveFolder } from '../../src/audit/static-server.js';
import { audit } from '../support/quoin.js';

let built;

beforeAll(() => {
  built = mkdtempSync(join(tmpdir(), 'quoin-storybook-'));
  const storybook = 'node_modules/storybook/dist/bin/dispatcher.js';
  const config = join(import.meta.dirname, 'storybook/.storybook');
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, [storybook, 'build', '--preview-only', '-c', config, '-o', built], { env });
}, 240_000);

afterAll(() => rmSync(built, { recursive: true }));

describe('a built Storybook', () => {
  let result;
  const story = (name) => result.pages.find(({ id }) => id === `sample--${name}`);
  beforeAll(async () => {
    result = await audit([built, '--include', 'sample', '--exclude', 'hangs']);
  }, 240_000);

  test('a story that throws is never a pass, and does not stop the rest', () => {
    expect(result.code).toBe(2);
    expect(story('throws').error).toContain('No such town');
    expect(story('play-throws').error).toContain('No such button');
    expect(result.pages.filter(({ error }) => !error)).toHaveLength(6);
  });

  test('a story is audited after its play function', () => {
    expect(story('faulty-after-play').findings).toMatchObject([{ source: 'axe', rule: 'button-name' }]);
  });

  test('a story is not blamed for what another left on the page', () => {
    expect(story('after-the-leak').findings).toEqual([]);
  });

  test('a waiver needs a reason, which the report shows', () => {
    expect(story('waived')).toMatchObject({ findings: [], waived: [{ reason: 'It shows what not to do.' }] });
    expect(story('waived-without-reason')).toMatchObject({
      findings: [{ rule: 'button-name' }],
      notes: [expect.stringContaining('gives no reason')],
    });
  });
});

test("one file's styles do not hide a fault in the next", async () => {
  const { pages } = await audit([built, '--include', 'neighbour,other', '--workers', '1']);
  expect(pages.map(({ findings }) => findings.map(({ rule }) => rule))).toEqual([[], ['color-contrast']]);
});

test('a story has the fault after a clean one that it has alone', async () => {
  const { pages } = await audit([built, '--include', 'order--', '--workers', '1']);
  const verdicts = pages.map(({ id, error, findings }) => [id, error ?? findings.length]);
  expect(verdicts).toEqual(
    ['mocked', 'stored', 'patched', 'themed', 'styled', 'submitted', 'pressed', 'posting'].flatMap((kind) => [
      [`order--${kind}-first`, 0],
      [`order--${kind}-second`, 1],
    ]),
  );
});

test('a story that renders nothing, or leaves, is no pass, unless being blank is waived', async () => {
  const { pages } = await audit([built, '--include', 'unseen']);
  expect(pages.map(({ error }) => error)).toEqual([
    'It is blank.',
    undefined,
    expect.stringMatching(/redirects to .*\/login/),
  ]);
});

test('a story that never ends runs out of time', async () => {
  const { code, pages } = await audit([built, '--include', 'Sample/Hangs', '--timeout', '2s']);
  expect([code, pages.map(({ error }) => error)]).toEqual([2, [expect.stringContaining('within 2000 ms')]]);
});

test("a Storybook's URL gives its stories, and a story's URL that story", async () => {
  const { origin, close } = await serveFolder(built);
  onTestFinished(close);
  const all = await audit([`${origin}/?path=/story/sample--throws`, '--include', 'sound,leaks']);
  expect([all.code, all.pages.map(({ id }) => id)]).toEqual([0, ['sample--sound', 'sample--leaks']]);
  const one = await audit([`${origin}/iframe.html?id=sample--waived-without-reason`]);
  expect([one.code, one.pages.length]).toEqual([1, 1]);
});

test("parameters.a11y waives, !test leaves out, and a story's viewport is the window", async () => {
  const { pages, notes } = await audit([built, '--include', 'settings--', '--workers', '2']);
  const rulesOf = (list) => list.map(({ rule }) => rule).join();
  const verdicts = pages.map(({ id, error, findings, waived }) => [
    id.replace('settings--', ''),
    error ?? [rulesOf(findings), rulesOf(waived)],
  ]);
  const [all, one, none] = [
    ['', 'button-name,color-contrast'],
    ['color-contrast', 'button-name'],
    ['', ''],
  ];
  expect(Object.fromEntries(verdicts)).toEqual({
    disabled: all,
    todo: all,
    manual: all,
    'config-rule': one,
    'options-rule': one,
    'run-only': one,
    excluded: one,
    included: one,
    'window-built-in': none,
    'window-own': none,
    'window-usual': none,
    'by-address': none,
  });
  expect(pages[0].waived[0].reason).toContain('parameters.a11y');
  expect(notes).toEqual([expect.stringContaining('"!test" were left out: 1 of')]);
});

test('the globals and args in an address are those of the story', async () => {
  const { origin, close } = await serveFolder(built);
  onTestFinished(close);
  const { pages } = await audit([
    `${origin}/iframe.html?id=settings--by-address`,
    `${origin}/iframe.html?id=settings--by-address&globals=theme:faint`,
    `${origin}/?path=/story/settings--by-address&args=label:Other`,
    ...['--include', 'by-address', '--workers', '1'],
  ]);
  expect(pages.map(({ title, findings }) => [title, ...findings.map(({ rule }) => rule)])).toEqual([
    ['Settings / By Address'],
    ['Settings / By Address (theme:faint)', 'color-contrast'],
    ['Settings / By Address (label:Other)', 'button-name'],
  ]);
});
