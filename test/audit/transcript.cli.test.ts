import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { keysymsOf } from '../../src/audit/listen/key-names.js';
import { blankReport } from '../../src/audit/report.js';
import { formatReport } from '../../src/audit/reporters/index.js';
import { readListening } from '../../src/cli/transcript-file.js';
import { folderOf, quoin } from '../support/quoin.js';

const heard = (id, ...steps) => ({
  ...blankReport({ url: id, id, title: id, mode: 'default' }),
  speech: { reader: 'Orca 43', steps },
});

const save = { key: 'Tab', said: ['Save push button.'] };

const kept = `Quoin transcript, version 1
Spoken by Orca 43

# a.html
Tab: Save push button.
Enter from "Save": (silence)

# http://localhost/b
Tab: http://localhost/c | link.
`;

const pagesOn = (port) => [
  heard(`http://127.0.0.1:${port}/b`, { key: 'Tab', said: [`http://localhost:${port}/c`, 'link.'] }),
  heard('a.html', save, { key: 'Enter', from: 'Save', said: [] }),
];

/** Ends a run of these pages, and gives the file as it then is. */
function finish(text, pages, { updates = false, isWhole = true } = {}) {
  const transcript = join(folderOf(text === undefined ? {} : { 'speech.txt': text }), 'speech.txt');
  readListening({ transcript, 'update-transcript': updates }, {}, isWhole).finish(pages);
  return readFileSync(transcript, 'utf8');
}

describe('a transcript', () => {
  test('is sorted, and has no ports', () => {
    expect(finish(undefined, pagesOn(5173), { updates: true })).toBe(kept);
  });

  test('matches on another port, and as Windows saves it', () => {
    const pages = pagesOn(8080);
    finish(`\ufeff${kept.replaceAll('\n', '\r\n')}`, pages);
    expect(pages.flatMap(({ findings }) => findings)).toEqual([]);
  });

  test('fails a page that differs or is new, and names another version of Orca', () => {
    const pages = [
      heard('a.html', save, { key: 'Enter', from: 'Save', said: ['Saved'] }),
      heard('new.html', save),
    ];
    finish(kept.replace('43', '46'), pages);
    expect(pages.map(({ speech }) => speech.changes)).toEqual([
      [' Tab: Save push button.', '-Enter from "Save": (silence)', '+Enter from "Save": Saved'],
      ['+Tab: Save push button.'],
    ]);
    expect(pages[0].findings).toMatchObject([
      { rule: 'speech-changed', message: /by Orca 46, and this by Orca 43/ },
    ]);
  });

  test('loses other pages only to a whole run that had no error', () => {
    const [, page] = pagesOn(1);
    const failed = { ...heard('http://localhost/b'), speech: undefined, error: 'It did not load.' };
    expect(finish(kept, [page], { updates: true, isWhole: false })).toBe(kept);
    expect(finish(kept, [page, failed], { updates: true })).toBe(kept);
    expect(finish(kept, [page], { updates: true })).not.toContain('localhost');
  });

  test.each([
    [undefined, false, /There is none yet/],
    ['# Notes', true, /It is not a transcript/],
    [kept.replace('version 1', 'version 2'), true, /needs a later Quoin/],
    [`${kept}<<<<<<< HEAD\n`, false, /Line 10 has the marks of a merge conflict/],
  ])('is refused before the run, if unusable: %#', (text, updates, message) => {
    expect(() => finish(text, [], { updates })).toThrow(message);
  });

  test('with a merge conflict is mended by an update', () => {
    expect(finish(`${kept}<<<<<<< HEAD\n`, pagesOn(1), { updates: true })).toBe(kept);
  });
});

test('speech stays text in every report', () => {
  const pages = [
    heard('a.html', { key: 'Tab', from: '<i>', said: ['<img src=x>\x1b[2J\n::error::##[error]'] }),
  ];
  const format = (name) => formatReport({ version: 1, pages }, name, { colour: false, toolVersion: '1' });
  expect(format('html')).toContain('<bdi>&lt;i&gt;</bdi></span></td><td><bdi>&lt;img src=x&gt;');
  expect(format('terminal')).toContain('Speech   Tab from "<i>" <img src=x>\\u001b[2J ::error::# #[error]\n');
});

test("Playwright's keys have X names", () => {
  expect(['Shift+ArrowDown', 'Control++', 'Space', 'a'].map(keysymsOf)).toEqual([
    ['shift', 'Down'],
    ['ctrl', 'U002b'],
    ['space'],
    ['a'],
  ]);
});

test('--listen names what it lacks', async () => {
  const cwd = folderOf({ 'page.html': '<p>Hello' });
  const { code, stderr } = await quoin(['audit', 'page.html', '--listen'], { cwd, env: { PATH: cwd } });
  expect(code).toBe(2);
  expect(stderr).toContain(process.platform === 'linux' ? 'sudo apt-get install orca xvfb' : 'needs Linux');
});
