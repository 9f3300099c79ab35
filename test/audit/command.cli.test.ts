import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audit, folderOf, quoin } from '../support/quoin.js';

const page = (body) => `<!doctype html><html lang="en"><title>Café</title><main>${body}</main></html>`;
const sound = page('<h1>Order</h1><button>Save</button>');
const nameless = '<button style="width: 40px; height: 40px"></button>';
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

test('a clean page gives 0, with the summary on stdout and progress on stderr', async () => {
  const { code, stdout, stderr } = await quoin(['audit', 'a.html'], { cwd: folderOf({ 'a.html': sound }) });
  expect([code, stdout.trim()]).toEqual([0, 'No findings on 1 page.']);
  expect(stderr).toMatch(/^\[1\/1\] ok +a\.html/);
});

test('a finding gives 1, and has every promised field', async () => {
  const { code, version, pages } = await audit(['a.html'], { cwd: folderOf({ 'a.html': page(nameless) }) });
  expect([code, version]).toEqual([1, 1]);
  expect(pages[0].url).toMatch(/^file:.*\/a\.html$/);
  expect(pages[0].findings).toEqual([
    {
      source: 'axe',
      cause: expect.any(String),
      rule: 'button-name',
      wcag: ['4.1.2'],
      impact: 'critical',
      selector: 'button',
      message: expect.stringContaining('To fix: '),
      keys: [],
    },
  ]);
});

test('what cannot be audited gives 2 and its cause, and the rest goes on', async () => {
  const cwd = folderOf({
    'hangs.html': page('<script>for (;;);</script>'),
    'empty.html': '',
    'notes.txt': 'text',
    'none/index.json': '{ "v": 5, "entries": { "a--docs": { "type": "docs" } } }',
    'plain/a.css': '',
    'a.html': sound,
  });
  const targets = ['empty.html', 'notes.txt', 'none', 'plain', 'gone.html', 'hangs.html', 'a.html'];
  const { code, pages } = await audit([...targets, '--timeout', '10s', '--workers', '1'], { cwd });
  expect(code).toBe(2);
  const causes = ['empty', 'not an .html', 'no stories', 'no index.json', 'no such file', 'did not finish'];
  expect(pages.map(({ error }) => error)).toEqual([
    ...causes.map((cause) => expect.stringContaining(cause)),
    undefined,
  ]);
});

test('it ends when it is told to, as by a cancelled CI job', async () => {
  const cwd = folderOf({ 'a.html': sound, 'hangs.html': page('<script>for (;;);</script>') });
  const onStart = (child) => child.stderr.once('data', () => child.kill('SIGTERM'));
  const args = ['audit', 'a.html', 'hangs.html', '--workers', '1'];
  expect(await quoin(args, { cwd, onStart })).toMatchObject({ code: 143, stdout: '' });
});

test('each mode finds the fault that shows only there', async () => {
  const faint = '{ color: #eee; background: #fff; forced-color-adjust: none }';
  const style = `body { color: #fff; background: #123 }
    @media (prefers-color-scheme: dark) { #dark ${faint} }
    @media (forced-colors: active) { #forced ${faint} }
    #rtl:dir(rtl) ${faint}`;
  const body =
    '<p id="dark">One</p><p id="forced">Two</p><p id="rtl">Three</p><p id="wide" style="width: 500px">Four</p>';
  const cwd = folderOf({
    'a.html': page(`<style>${style}</style>${body}`),
    'table.html': page('<table style="width: 500px"><tr><th>Town</th></tr><tr><td>Ely</td></tr></table>'),
  });
  const { pages } = await audit(['--modes', 'a.html'], { cwd });
  expect(
    Object.fromEntries(pages.map(({ mode, findings }) => [mode, findings.map(({ selector }) => selector)])),
  ).toEqual({
    default: [],
    dark: ['#dark'],
    'forced-colors': ['#forced'],
    rtl: ['#rtl'],
    narrow: ['#wide'],
  });
  const table = await audit(['table.html', '--modes', '320'], { cwd });
  expect([table.code, table.pages.length]).toEqual([0, 2]);
});

test('a baseline, even as PowerShell saves it, excuses old findings and not new ones', async () => {
  const old = nameless.replace('<button', '<button id="old"');
  const first = await audit(['a.html'], { cwd: folderOf({ 'a.html': page(old) }) });
  const files = { 'base.json': Buffer.from(`\ufeff${first.stdout.replaceAll('\n', '\r\n')}`, 'utf16le') };
  const rerun = (body) =>
    audit(['a.html', '--baseline', 'base.json'], { cwd: folderOf({ ...files, 'a.html': page(body) }) });
  const same = await rerun(old);
  expect([same.code, same.pages[0].known.length]).toEqual([0, 1]);
  const worse = await rerun(old + nameless);
  expect([worse.code, worse.pages[0].findings.length]).toEqual([1, 1]);
});

test('a file reads the same in any encoding, with its modules and its site-wide styles', async () => {
  const cwd = folderOf({
    'utf8.html': sound,
    'utf16.html': Buffer.from(sound, 'utf16le'),
    'marked.html': Buffer.from(`\ufeff${sound}`, 'utf16le'),
    'latin.html': Buffer.from(sound, 'latin1'),
    'site/a #1/index.html': page(
      '<link rel="stylesheet" href="/a.css"><script type="module" src="../a.js"></script>',
    ),
    'site/a.css': 'p { color: #eee }',
    'site/a.js': 'document.querySelector("main").insertAdjacentHTML("beforeend", "<p>Faint</p>")',
  });
  const { pages } = await audit(
    ['utf8.html', 'utf16.html', 'marked.html', 'latin.html', 'site/a #1/index.html'],
    { cwd },
  );
  expect(pages.map(({ title }) => title)).toEqual(Array(5).fill('Café'));
  expect(pages.map(rulesOf)).toEqual([[], [], [], [], ['color-contrast']]);
});

test('axe looks inside frames', async () => {
  const cwd = folderOf({
    'a.html': page('<iframe title="Inner" src="b.html"></iframe>'),
    'b.html': page(nameless),
  });
  const { pages } = await audit(['a.html'], { cwd });
  expect(pages[0].findings).toMatchObject([{ rule: 'button-name', selector: 'iframe >>> button' }]);
});

test("--output takes its format from the file's name, and the HTML has the tab order", async () => {
  const cwd = folderOf({ 'a.html': page(`<button>First stop</button>${nameless}`) });
  const { code, stdout } = await quoin(['audit', 'a.html', '--output', 'out/report.html'], { cwd });
  expect([code, stdout]).toEqual([1, expect.stringContaining('button-name')]);
  expect(readFileSync(join(cwd, 'out/report.html'), 'utf8')).toMatch(/data:image\/jpeg[^]*First stop/);
});

test.each([
  [[], 'Give a Storybook folder'],
  [['a.html', '--colour'], "Unknown option '--colour'"],
  [['a.html', '--format', 'pdf'], '--format must be one of'],
  [['a.html', '--modes', 'drak'], 'not "drak"'],
  [['a.html', '--shard', '3/2'], '--shard must be'],
  [['a.html', '--timeout', 'soon'], '--timeout must be'],
  [['a.html', '--include', 'nothing'], 'leave none of the 1'],
  [['a.html', '--baseline', 'gone.json'], 'There is no such file'],
  [['a.html', '--baseline', 'a.html'], 'It is not JSON'],
  [['a.html', '--baseline', 'other.json'], 'It is not a Quoin report'],
  [['a.html', '--output', '.'], 'Cannot write'],
])('%j is refused with its cause', async (args, cause) => {
  const cwd = folderOf({ 'a.html': sound, 'other.json': '[]' });
  expect(await quoin(['audit', ...args], { cwd })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('with no browser, the message gives the command that installs one', async () => {
  const cwd = folderOf({ 'a.html': sound });
  const { code, stderr } = await quoin(['audit', 'a.html'], {
    cwd,
    env: { CHROME_PATH: join(cwd, 'chrome') },
  });
  expect([code, stderr]).toEqual([2, expect.stringContaining('npx playwright-core install')]);
});
