import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { folderOf, quoin } from '../support/quoin.js';

const create = (args, cwd) => quoin(['create-block', ...args], { cwd });
const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
const metadataIn = (folder) => JSON.parse(readFileSync(`${folder}/block.json`, 'utf8'));

test('with no terminal it takes defaults, though its input never ends', async () => {
  const cwd = folderOf({});
  const child = spawn(process.execPath, [inject('cli').main, 'create-block', 'acme/price-table'], { cwd });
  expect(await new Promise((resolve) => child.on('exit', resolve))).toBe(0);
  expect(metadataIn(`${cwd}/price-table`)).toMatchObject({ title: 'Price table', category: 'text' });
  expect(filesIn(`${cwd}/price-table`).join(' ')).toBe(
    'attributes.ts block.json edit.tsx icon.tsx index.ts price-table.stories.tsx price-table.test.tsx save.tsx style.css',
  );
});

test('--dynamic and --dir, and what to do next', async () => {
  const cwd = folderOf({ 'node_modules/vitest/package.json': '{}', "src/it's/notes.md": 'Mine' });
  const { code, stdout } = await create(['acme/class', '--dynamic', '--dir', "src/it's"], cwd);
  expect(code).toBe(0);
  expect(filesIn(`${cwd}/src/it's`)).toEqual(expect.arrayContaining(['render.tsx', 'notes.md']));
  expect(filesIn(`${cwd}/src/it's`)).not.toContain('save.tsx');
  expect(stdout).toContain("import { registerClassBlock } from './src/it\\'s/index.js';");
  expect(stdout).not.toContain('vitest@');
});

test.each([
  [[], /Give the block a name/],
  [['../../evil'], /It is a path.* Try my-site\/evil\./],
  [['acme/my', 'block'], /Give one name/],
  [['acme/a', '--dir='], /--dir needs a folder/],
  [['acme/a', '--dir', 'file/a'], /file exists, and is not a folder/],
  [['acme/a', '--dir', `new/${'x'.repeat(300)}`], /nothing was written/],
  [['acme/own'], /own already has edit\.tsx, style\.css\. Nothing was written/],
  [['acme/nowhere'], /nowhere exists, and is not a folder/],
])('refuses, and changes nothing: %#', async (args, message) => {
  const cwd = folderOf({ file: 'Mine', 'own/edit.tsx': 'Mine' });
  symlinkSync('../target', `${cwd}/own/style.css`);
  symlinkSync('target', `${cwd}/nowhere`);
  const before = filesIn(cwd);
  expect(await create(args, cwd)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect([filesIn(cwd), readFileSync(`${cwd}/own/edit.tsx`, 'utf8')]).toEqual([before, 'Mine']);
});

// util-linux's `script` lends the command a terminal.
const hasScript = /util-linux/.test(spawnSync('script', ['--version']).stdout ?? '');

describe.skipIf(!hasScript)('in a terminal', () => {
  /** Types each answer once its question is on the screen. */
  async function converse(args, cwd, turns) {
    const env = { ...process.env, SHELL: '/bin/sh', NODE: process.execPath, MAIN: inject('cli').main };
    const command = `exec "$NODE" "$MAIN" create-block ${args}`;
    const child = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], { cwd, env });
    onTestFinished(() => void child.kill());
    const closed = new Promise((resolve) => child.on('close', resolve));
    let screen = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
    for (const [question, keys] of turns) {
      await expect.poll(() => screen, { timeout: 60_000 }).toMatch(question);
      screen = '';
      child.stdin.write(keys);
    }
    return { code: await closed, screen };
  }

  test('it asks, asks again after a bad answer, and keeps answers as text', async () => {
    const cwd = folderOf({ 'taken/block.json': '{}' });
    const title = '"Café" \\ `${x}` */ </p>';
    const { code } = await converse('', cwd, [
      [/Name/, 'Callout\r'],
      [/Try my-site\/callout.*Name/s, 'acme/taken\r'],
      [/already has block\.json.*Name/s, 'acme/tip\r'],
      [/Title \[Tip\]/, `${'x'.repeat(81)}\r`],
      [/the most is 80.*Title/s, `${title}\rPasted ahead.\r`],
      [/Category/, 't\r'],
      [/Choose one of.*Category/s, 'Design\r'],
      [/Kind/, 'd\r'],
    ]);
    expect(code).toBe(0);
    expect(metadataIn(`${cwd}/tip`)).toMatchObject({
      title,
      description: 'Pasted ahead.',
      category: 'design',
    });
    expect(filesIn(`${cwd}/tip`)).toContain('render.tsx');
  });

  test.each(['\x03', '\x04'])('%j leaves nothing behind', async (key) => {
    const cwd = folderOf({});
    const { code, screen } = await converse('acme/tip --dir a/b', cwd, [
      [/Title/, '\r'],
      [/Description/, key],
    ]);
    expect([code, screen, filesIn(cwd)]).toEqual([130, expect.stringContaining('Nothing was written'), []]);
  });
});
